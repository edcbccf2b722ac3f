import { Comparer } from "../compare/comparer.js";
import { SIDES } from "../compare/explain.js";
import { FIRST_VERSION, type Run } from "../compare/format.js";
import { Lanes } from "../compare/lanes.js";
import { isRecord, readRecord } from "../compare/record-file.js";
import { Report } from "../compare/report.js";
import { logsIn } from "../watching/lines.js";
import { printable } from "../common/words.js";
import { requireWritable, writePage } from "../common/files.js";
import type { Options } from "./options.js";
import { invocationOf } from "./programs.js";
import { mostBytesOf, positiveNumber, recordRun, showProgress } from "./recording.js";
import { Refusal } from "../common/refusal.js";
import { SharedInput } from "./shared-input.js";
import { temporaryFolder } from "./watched-run.js";

/** Far above the rounding of doubles, and far enough below that of single precision for a constant to be diluted. */
const DEFAULT_TOLERANCE = 1e-11;

/** Returns the exit status. */
export async function compareCommand(options: Options): Promise<number> {
  const [names, words] = [options.operands.slice(0, 2), options.operands.slice(2)];
  const html = options.values.get("--html");
  const [tolerance, mostBytes] = [
    positiveNumber(options, "--tol", DEFAULT_TOLERANCE),
    mostBytesOf(options),
  ];
  if (html !== undefined) requireWritable(html);
  // Both must be sound before either is run.
  const sources = names.map((name) => (isRecord(name) ? readRecord(name) : invocationOf(name)));

  const hasRules = !sources.some(
    (source) => "header" in source && source.header.version === FIRST_VERSION,
  );
  const input = new SharedInput(temporaryFolder());
  const sides: { run: Run; lanes: Lanes; errors: string }[] = [];
  const remarks: string[] = [];
  try {
    for (const [side, source] of sources.entries()) {
      if ("header" in source) {
        const recorded = source.header.arguments.join(" ");
        const isMisled =
          recorded !== words.join(" ") && sources.some((other) => !("header" in other));
        if (isMisled) {
          remarks.push(`${names[side]} was recorded with other arguments: ${recorded || "none"}.`);
        }
        sides.push({ run: source.run, lanes: new Lanes([source.source], hasRules), errors: "" });
        continue;
      }
      const { folder, run, errors, isInterrupted } = await recordRun(
        [...source, ...words],
        mostBytes,
        { input, name: `the ${SIDES[side]}` },
      );
      if (isInterrupted && side === 0 && !("header" in sources[1])) {
        throw new Refusal("interrupted before the port was run, so nothing was compared.");
      }
      sides.push({
        run,
        lanes: new Lanes(
          logsIn(folder).map((path) => ({ path })),
          hasRules,
        ),
        errors,
      });
    }
  } finally {
    input.close();
  }

  const [original, port] = sides;
  const lanes = [original.lanes, port.lanes] as const;
  const comparer = new Comparer(lanes, tolerance, (calls) => {
    showProgress(`compare: at call ${calls}`);
  });
  const parting = comparer.run();
  showProgress("");
  const report = new Report({
    runs: [original.run, port.run],
    lanes,
    isStrict: options.flags.has("--strict"),
    comparer,
    parting,
    tolerance,
    remarks,
  });
  console.log(options.flags.has("--json") ? report.json : report.text);
  sides.forEach(({ run, errors }, side) => {
    if (run.status === 0 || errors === "") return;
    const when = lanes[side].calls > 0 ? "" : " before its first integration";
    console.error(
      `\nThe ${SIDES[side]} failed${when}:\n${errors.trimEnd().split("\n").map(printable).join("\n")}`,
    );
  });
  if (html !== undefined) writePage(html, report.html);
  return report.status;
}
