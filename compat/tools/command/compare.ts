import { isAbsolute } from "node:path";
import { setFlagsFromString } from "node:v8";
import { requireWritable, writeReport } from "../common/files.js";
import { Misuse, Refusal } from "../common/refusal.js";
import { printable } from "../common/words.js";
import { SIDES } from "../compare/explain.js";
import { VERSIONS } from "../compare/format.js";
import { ThreadLogs } from "../compare/thread-logs.js";
import { isRecord, readRecord } from "../compare/record-file.js";
import { type Side, Verdict } from "../compare/verdict.js";
import { logsIn } from "../watching/lines.js";
import { numberOf, remarksOnLate } from "./options.js";
import { type Invocation, invocationOf } from "./programs.js";
import {
  mostBytesOf,
  type RecordingOptions,
  recordRun,
  type Settings,
  showProgress,
} from "./recording.js";
import { conclude, type Conclusion, type Ran } from "./second-runs.js";
import { SharedInput } from "./shared-input.js";
import { requireNode, temporaryFolder } from "./watched-run.js";
import { filesOf, WrittenFiles } from "./written-files.js";

/** Far above the rounding of doubles, and far enough below that of single precision for a constant to be diluted. */
const DEFAULT_TOLERANCE = 1e-11;

/**
 * To read the JavaScript stack costs more than all the rest of recording. After so many calls it is
 * left unread, and a program that differs later than that is run again to find the line.
 */
const MOST_PLACED = 10_000;

type Source = ReturnType<typeof readRecord> | Invocation;

/** A record's own files are compared unasked, if they lie in the working folder. */
const filesRecordedIn = (source: Source): string[] =>
  Object.keys(("header" in source && source.run.files) || {}).filter(
    (path) => !isAbsolute(path) && !path.split(/[\\/]/).includes(".."),
  );

function remarksOn(sources: readonly Source[], names: string[], words: string[]): string[] {
  if (sources.every((source) => "header" in source)) return [];
  return sources.flatMap((source, side) => {
    const recorded = ("header" in source ? source.header.arguments : words).join(" ");
    return recorded === words.join(" ")
      ? []
      : `${names[side]} was recorded with other arguments: ${recorded || "none"}.`;
  });
}

function showFailures(runs: readonly Ran[]): void {
  for (const { name, run, errors, threadLogs } of runs) {
    if (run.status === 0 || errors === "") continue;
    const when = threadLogs.calls > 0 ? "" : " before its first integration";
    console.error(
      `\nThe ${name} failed${when}:\n${errors.trimEnd().split("\n").map(printable).join("\n")}`,
    );
  }
}

interface CompareOptions extends RecordingOptions {
  readonly json: boolean;
  readonly strict: boolean;
  readonly html: string | undefined;
  readonly tol: string | undefined;
  readonly "skip-lines": readonly string[];
}

function patternOf(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (thrown) {
    throw new Misuse(`--skip-lines needs a regular expression. ${(thrown as Error).message}.`);
  }
}

/** Returns the exit status. */
export async function compareCommand(options: CompareOptions): Promise<number> {
  requireNode();
  const [names, words] = [options.operands.slice(0, 2), options.operands.slice(2)];
  const { html } = options;
  const tolerance = numberOf("--tol", options.tol, DEFAULT_TOLERANCE);
  const skipLines = options["skip-lines"].map(patternOf);
  const mostBytes = mostBytesOf(options);
  if (html !== undefined) requireWritable(html);
  // Both must be sound before either is run.
  const sources = names.map((name) => (isRecord(name) ? readRecord(name) : invocationOf(name)));
  const files = new WrittenFiles(
    [...new Set([...filesOf(options.file), ...sources.flatMap(filesRecordedIn)])],
    [...names, html],
  );
  const hasRules = !sources.some(
    (source) => "header" in source && source.header.version === VERSIONS.first,
  );
  // V8 would let its young generation grow sixteenfold in a long comparison, which gains nothing.
  setFlagsFromString("--semi-space-growth-factor=1");
  const input = new SharedInput(temporaryFolder());

  const take = async (side: number, settings: Settings): Promise<Ran> => {
    const source = sources[side];
    const name = `${SIDES[side]}${settings.mostPlaced ? "" : "'s second run"}`;
    if ("header" in source) {
      const threadLogs = new ThreadLogs([source.source], hasRules);
      return {
        name,
        isRecord: true,
        run: source.run,
        threadLogs,
        errors: "",
        isInterrupted: false,
      };
    }
    const ran = await recordRun([...source, ...words], { mostBytes, ...settings }, files, {
      input,
      name: `the ${name}`,
    });
    const logs = logsIn(ran.folder).map((path) => ({ path }));
    return { ...ran, name, isRecord: false, threadLogs: new ThreadLogs(logs, hasRules) };
  };
  const criteria = { tolerance, skipLines, isStrict: options.strict, files: files.paths };
  const judge = ([original, port]: readonly Side[]): Verdict =>
    new Verdict([original, port], criteria, (calls) => {
      showProgress(`compare: at call ${calls}`);
    });

  const remarks = [...remarksOn(sources, names, words), ...remarksOnLate(options.lateOptions)];
  let conclusion: Conclusion;
  try {
    const original = await take(0, { mostPlaced: MOST_PLACED });
    if (original.isInterrupted && !("header" in sources[1])) {
      throw new Refusal("interrupted before the port was run, so nothing was compared.");
    }
    const port = await take(1, { mostPlaced: MOST_PLACED });
    conclusion = await conclude([original, port], { take, judge }, remarks);
  } finally {
    input.close();
    showProgress("");
  }

  const { report, runs } = conclusion;
  console.log(options.json ? report.json : report.text);
  showFailures(runs);
  if (html !== undefined) writeReport(html, report.html);
  return report.status;
}
