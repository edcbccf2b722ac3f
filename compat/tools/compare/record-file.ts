// A record as a file: a header, the logs of the threads, how the run ended, and a checksum of all that.

import { createHash } from "node:crypto";
import { closeSync, openSync, statSync, writeFileSync } from "node:fs";
import { type FileKind, startOf } from "../common/files.js";
import { Refusal } from "../common/refusal.js";
import { linesOf, logsIn } from "../watching/lines.js";
import { FORMAT, type HeaderLine, type Run, VERSION } from "./format.js";

/** No line of a record comes near this. */
const LONGEST_LINE = 2 ** 26;
/** Lines are written in pieces of about this size. */
const PIECE = 2 ** 20;

/** What an editor or a checkout may add is no alteration. */
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\ufeff)/;
const CARRIAGE_RETURN = 13;

export const RECORD: FileKind = {
  option: "--out",
  noun: "a record",
  recognises: (start) => start.replace(BYTE_ORDER_MARK, "").startsWith(`{"format":"${FORMAT}"`),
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
    for (const line of linesOf(path)) yield line.toString();
  }
}

export function writeRecord(
  path: string,
  header: Omit<HeaderLine, "format" | "version">,
  lines: Iterable<string>,
  run: Run,
): void {
  const file = openSync(path, "w");
  const hash = createHash("sha256");
  let piece = `${JSON.stringify({ format: FORMAT, version: VERSION, ...header })}\n`;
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

/** Without blank lines and carriage returns, and with a last line that has no end. */
function* tidyLines(path: string): Generator<string> {
  const lines = linesOf(path, LONGEST_LINE);
  for (let isFirst = true, done = false as boolean | undefined, value; !done; isFirst = false) {
    ({ done, value } = lines.next());
    const text = value.toString(
      "utf8",
      0,
      value.at(-1) === CARRIAGE_RETURN ? value.length - 1 : undefined,
    );
    if (text !== "") yield isFirst ? text.replace(BYTE_ORDER_MARK, "") : text;
  }
}

function verify(path: string): { header: HeaderLine; run: Run } {
  const hash = createHash("sha256");
  let header: HeaderLine | undefined;
  let [beforeLast, last] = ["", ""];
  for (const line of tidyLines(path)) {
    if (header) hash.update(last).update("\n");
    else if (RECORD.recognises(line)) header = JSON.parse(line) as HeaderLine;
    else break;
    if (header.version !== VERSION) {
      throw new Error(
        `its version is ${JSON.stringify(header.version)}, and this release reads version ${VERSION}`,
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
  lines: Iterable<string>;
} {
  try {
    return { ...verify(path), lines: tidyLines(path) };
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new Refusal(
      code
        ? `cannot read ${path} (${code}).`
        : `${path} is no sound record: ${thrown instanceof SyntaxError ? "it is damaged" : message}.`,
    );
  }
}
