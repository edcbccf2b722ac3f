// The two reasons for which `compare` runs a program again. A program may behave otherwise the second time,
// so such a run replaces the first only if it has ended in the same way.

import { join } from "node:path";
import { listed } from "../common/words.js";
import { SIDES } from "../compare/explain.js";
import { UNREAD_SITE } from "../compare/format.js";
import { writeResults } from "../compare/handed-results.js";
import { Report } from "../compare/report.js";
import type { Side, Verdict } from "../compare/verdict.js";
import { describeTermination, endAlike } from "../watching/termination.js";
import type { Settings } from "./recording.js";
import { inTemporaryFolder, temporaryFolder } from "./watched-run.js";

export interface Ran extends Side {
  readonly name: string;
  readonly isRecord: boolean;
  /** The end of its standard error. */
  readonly errors: string;
}

interface Means {
  readonly take: (side: number, settings: Settings) => Promise<Ran>;
  readonly judge: (sides: readonly Side[]) => Verdict;
}

export interface Conclusion {
  readonly report: Report;
  /** Those whose failures the user should see. */
  readonly runs: readonly Ran[];
}

const repeats = (second: Ran, first: Ran): boolean =>
  !second.isInterrupted && endAlike(second.run, first.run);

const callsAtFault = ({ mismatch }: Verdict): string | undefined =>
  mismatch?.calls.map((call) => call?.number).join();

/** The call stack of a late call was not read. */
async function findLine(
  first: Verdict,
  sides: readonly Ran[],
  { take, judge }: Means,
): Promise<{ verdict: Verdict; remarks: string[]; isInterrupted: boolean }> {
  const unplaced = [0, 1].filter((side) => first.mismatch?.calls[side]?.site === UNREAD_SITE);
  const again = [...sides];
  const isInterrupted = (): boolean => again.some((side) => side.isInterrupted);
  const rerun: string[] = [];
  for (const side of unplaced) {
    if (isInterrupted()) break;
    again[side] = await take(side, {});
    rerun.push(`the ${SIDES[side]}`);
  }
  if (rerun.length === 0) return { verdict: first, remarks: [], isInterrupted: isInterrupted() };
  const second = again.every((ran, side) => repeats(ran, sides[side])) ? judge(again) : undefined;
  const isFound = second !== undefined && callsAtFault(second) === callsAtFault(first);
  const remark = `To find the line of that call, ${listed(rerun)} ${rerun.length > 1 ? "were" : "was"} run twice.${isFound ? "" : " The second run behaved differently, so the line is not known."}`;
  return { verdict: isFound ? second : first, remarks: [remark], isInterrupted: isInterrupted() };
}

/** @param sides - The first run of each program. */
export async function conclude(
  sides: readonly Ran[],
  means: Means,
  given: readonly string[],
): Promise<Conclusion> {
  const { take, judge } = means;
  const first = judge(sides);
  const { verdict, remarks: found, isInterrupted } = await findLine(first, sides, means);
  const remarks = [...given, ...found];
  const side = sides.findLastIndex(({ isRecord }) => !isRecord);
  if (!verdict.mayBeInherited || side < 0 || isInterrupted) {
    return { report: new Report(verdict, remarks), runs: sides };
  }

  const path = join(temporaryFolder(), "results");
  inTemporaryFolder(() => {
    writeResults(path, sides[1 - side].threadLogs);
  });
  const second = await take(side, { handed: { path, tolerance: verdict.criteria.tolerance } });
  if (!repeats(second, sides[side])) {
    const otherEnding = second.isInterrupted ? "was interrupted" : describeTermination(second.run);
    return {
      report: new Report(verdict, remarks, { side, otherEnding }),
      runs: [...sides, second],
    };
  }
  return {
    report: new Report(judge(verdict.sides.with(side, second)), remarks, { side }),
    runs: sides,
  };
}
