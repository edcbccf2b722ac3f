import { rmSync, statSync } from "node:fs";
import { ThreadLogs } from "../compare/thread-logs.js";
import { callsOf } from "../compare/reader.js";
import { logsIn } from "../watching/lines.js";
import { isRecord, linesOfRun, RECORD, writeRecord } from "../compare/record-file.js";
import { counted } from "../common/words.js";
import { requireWritable } from "../common/files.js";
import { remarksOnLate } from "./options.js";
import { invocationOf } from "./programs.js";
import { copyBeside, needsCopy } from "./record-copy.js";
import { mostBytesOf, type RecordingOptions, recordRun } from "./recording.js";
import { Refusal } from "../common/refusal.js";
import { describeTermination } from "../watching/termination.js";
import { filesOf, WrittenFiles } from "./written-files.js";

/** Returns the program's exit status. */
export async function recordCommand(
  options: RecordingOptions & { readonly out: string },
): Promise<number> {
  const [program, ...words] = options.operands;
  const path = options.out;
  requireWritable(path, RECORD);
  if (isRecord(program)) throw new Refusal(`${program} is data, not a program.`);
  const files = new WrittenFiles(filesOf(options.file), [program, path]);
  const { folder, run, isInterrupted } = await recordRun(
    [...invocationOf(program), ...words],
    { mostBytes: mostBytesOf(options) },
    files,
  );

  const threadLogs = new ThreadLogs(
    logsIn(folder).map((path) => ({ path })),
    true,
  );
  let cut = 0;
  for (const log of threadLogs.list) {
    for (const { samples } of callsOf(log, true)) {
      cut += Number([...samples.values()].some(({ isCut }) => isCut));
    }
  }
  if (threadLogs.calls === 0) {
    throw new Refusal(
      `${program} ${describeTermination(run)} and made no integration, so ${path} is not written.`,
    );
  }
  const unwritten = files.paths.find((file) => !run.files?.[file]);
  if (unwritten) {
    throw new Refusal(
      `${program} ${describeTermination(run)} and did not write ${unwritten}, so ${path} is not written.`,
    );
  }
  requireWritable(path, RECORD);
  if (isInterrupted && statSync(path, { throwIfNoEntry: false })?.size) {
    throw new Refusal(`the run was interrupted, so the earlier record ${path} is left as it was.`);
  }
  let copy: string | undefined;
  try {
    if (needsCopy(path, run)) copy = copyBeside(path);
    writeRecord(path, { program, arguments: words }, linesOfRun(folder), run);
  } catch (thrown) {
    if (copy) rmSync(copy);
    throw new Refusal(`cannot write ${path}: ${(thrown as Error).message}`);
  }
  const sentences = [
    `Record: ${counted(threadLogs.calls, "call")}${run.files ? ` and ${counted(files.paths.length, "file")}` : ""} in ${path}.`,
    cut > 0 && `Of ${cut}, only the first points are kept.`,
    threadLogs.skipped > 0 &&
      `It reached its limit, and the last ${threadLogs.skipped} are only counted. Raise --max-mb.`,
    run.status !== 0 && `The program ${describeTermination(run)}.`,
    copy && `The earlier record is kept as ${copy}.`,
    ...remarksOnLate(options.lateOptions),
  ];
  console.error(sentences.filter(Boolean).join(" "));
  return run.status;
}
