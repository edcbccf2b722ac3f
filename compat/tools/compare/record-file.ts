// A record as a file: a header, the logs of the threads, how the run ended, and a checksum of all that.

import { createHash, randomUUID } from "node:crypto";
import {
  chmodSync,
  closeSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { startOf } from "../common/chunks.js";
import type { FileKind } from "../common/files.js";
import { RECORD_FORMAT } from "../common/record-format.js";
import { Refusal } from "../common/refusal.js";
import { type LineSource, linesOf, logsIn, NEWLINE } from "../watching/lines.js";
import { type HeaderLine, type Run, versionFor, VERSIONS } from "./format.js";

/** No line of a record comes near this. */
const LONGEST_LINE = 2 ** 28;
/** The first line ends within so many bytes. */
const LONGEST_HEADER = 2 ** 16;
/** Lines are written in pieces of about this size. */
const PIECE = 2 ** 20;

/** What an editor or a checkout may add is no alteration. */
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\ufeff)/;
const CARRIAGE_RETURN = 13;

export const RECORD: FileKind = {
  option: "--out",
  noun: "a record",
  recognises: (start) =>
    start.replace(BYTE_ORDER_MARK, "").startsWith(`{"format":"${RECORD_FORMAT}"`),
};

/** A file of data is never run, whatever has become of it. */
export function isRecord(path: string): boolean {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return (
    /\.(jsonl?|ndjson)$/i.test(path) ||
    (isFile && /^\s*\{\s*"/.test(startOf(path).replace(BYTE_ORDER_MARK, "")))
  );
}

/** The lines of the logs in a folder, as they stand in a record. */
export function* linesOfRun(folder: string): Generator<string> {
  for (const [thread, path] of logsIn(folder).entries()) {
    yield JSON.stringify({ thread });
    for (const line of linesOf({ path })) yield line.toString();
  }
}

function writeLines(
  path: string,
  header: Omit<HeaderLine, "format" | "version">,
  lines: Iterable<string>,
  run: Run,
): void {
  const file = openSync(path, "w");
  const hash = createHash("sha256");
  const version = versionFor(run);
  let piece = `${JSON.stringify({ format: RECORD_FORMAT, version, ...header })}\n`;
  const flush = (): void => {
    hash.update(piece);
    writeFileSync(file, piece);
    piece = "";
  };
  try {
    for (const line of lines) if ((piece += `${line}\n`).length > PIECE) flush();
    piece += `${JSON.stringify({ run })}\n`;
    flush();
    writeFileSync(file, `${JSON.stringify({ sha256: hash.digest("hex") })}\n`);
  } finally {
    closeSync(file);
  }
}

/** An earlier record is replaced only by a whole one. */
export const writeRecord: typeof writeLines = (path, ...contents) => {
  const earlier = statSync(path, { throwIfNoEntry: false });
  if (!earlier?.isFile() || earlier.size === 0) {
    writeLines(path, ...contents);
    return;
  }
  const target = realpathSync(path);
  const draft = `${target}.${randomUUID()}`;
  try {
    writeLines(draft, ...contents);
    chmodSync(draft, earlier.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
};

function sourceOf(path: string): LineSource {
  const start = startOf(path, LONGEST_HEADER);
  return {
    path,
    longest: LONGEST_LINE,
    separator: start.includes("\r") && !start.includes("\n") ? CARRIAGE_RETURN : NEWLINE,
  };
}

/** Without blank lines and carriage returns, and with a last line that has no end. */
function* tidyLines(source: LineSource): Generator<string> {
  const lines = linesOf(source);
  for (let isFirst = true, done = false as boolean | undefined, value; !done; isFirst = false) {
    ({ done, value } = lines.next());
    const text = value.toString().trim();
    if (text !== "") yield isFirst ? text.replace(BYTE_ORDER_MARK, "") : text;
  }
}

function verify(source: LineSource): { header: HeaderLine; run: Run } {
  const hash = createHash("sha256");
  const known: number[] = Object.values(VERSIONS);
  let header: HeaderLine | undefined;
  let [beforeLast, last] = ["", ""];
  for (const line of tidyLines(source)) {
    if (header) hash.update(last).update("\n");
    else if (RECORD.recognises(line)) header = JSON.parse(line) as HeaderLine;
    else break;
    if (!known.includes(header.version)) {
      throw new Error(
        `its version is ${JSON.stringify(header.version)}, and this release reads versions ${Math.min(...known)} to ${Math.max(...known)}`,
      );
    }
    [beforeLast, last] = [last, line];
  }
  if (!header) {
    throw new Error("it does not begin as one that `quadrature-d01 record` writes, in UTF-8");
  }
  if (!/^\{"sha256":"\w{64}"\}$/.test(last)) throw new Error("it has been cut short, or added to");
  if (!last.includes(hash.digest("hex"))) {
    throw new Error("it has been altered since it was written");
  }
  return { header, run: (JSON.parse(beforeLast) as { run: Run }).run };
}

/** The whole file is checked before any of it is believed. */
export function readRecord(path: string): {
  header: HeaderLine;
  run: Run;
  source: LineSource;
} {
  try {
    const source = sourceOf(path);
    return { ...verify(source), source };
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new Refusal(
      code
        ? `cannot read ${path} (${code}).`
        : `${path} cannot be used as a record: ${thrown instanceof SyntaxError ? "it is damaged" : message}.`,
    );
  }
}
