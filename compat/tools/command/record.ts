import { Reader } from "../compare/reader.js";
import { isRecord, linesOfRun, RECORD, writeRecord } from "../compare/record-file.js";
import { counted } from "../common/words.js";
import { requireWritable } from "../common/files.js";
import type { Options } from "./options.js";
import { invocationOf } from "./programs.js";
import { mostBytesOf, recordRun } from "./recording.js";
import { Misuse, Refusal } from "../common/refusal.js";
import { describeEnding } from "../watching/ending.js";

/** Returns the program's exit status. */
export async function recordCommand(options: Options): Promise<number> {
  const [program, ...words] = options.operands;
  const path = options.values.get("--out");
  if (path === undefined) throw new Misuse("record needs --out FILE.jsonl, before the program.");
  requireWritable(path, RECORD);
  if (isRecord(program)) throw new Refusal(`${program} is data, and no program.`);
  const { folder, run } = await recordRun(
    [...invocationOf(program), ...words],
    mostBytesOf(options),
  );

  const reader = new Reader(linesOfRun(folder));
  let cut = 0;
  for (let event; (event = reader.take()).kind !== "last"; reader.dialogueEnds.clear()) {
    if (event.kind === "end" && [...event.samples.values()].some(({ isCut }) => isCut)) cut++;
  }
  if (reader.calls === 0) {
    throw new Refusal(
      `${program} ${describeEnding(run)} and made no integration, so ${path} is not written.`,
    );
  }
  requireWritable(path, RECORD);
  try {
    writeRecord(path, { program, arguments: words }, linesOfRun(folder), run);
  } catch (thrown) {
    throw new Refusal(`cannot write ${path}: ${(thrown as Error).message}`);
  }
  const sentences = [
    `Record: ${counted(reader.calls, "call")} in ${path}.`,
    cut > 0 && `Of ${cut}, only the first points are kept.`,
    reader.skipped > 0 &&
      `It reached its limit, and the last ${reader.skipped} are only counted. Raise --max-mb.`,
    run.status !== 0 && `The program ${describeEnding(run)}.`,
  ];
  console.error(sentences.filter(Boolean).join(" "));
  return run.status;
}
