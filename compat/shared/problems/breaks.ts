import { methodWithBreaks } from "../../../src/adaptive/methods.js";
import type { RealInput } from "../arguments/arrays.js";
import { readReals } from "../arguments/checks.js";
import { POINTS_LENGTHS } from "../arguments/lengths.generated.js";
import { atLeast, broken } from "../exits/diagnostic.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Solved, requireLimits, announce, bisectionOf, solved } from "./adaptive.js";
import { watch } from "./watch.js";

export interface BreakPoints {
  readonly count: number;
  readonly points: RealInput;
  /** The routine's names for the two. */
  readonly names: readonly [count: string, points: string];
  /** The fewest sub-intervals that the call must allow, where too few are an input error. */
  readonly leastSegments: number;
}

export const BREAK_NAMES = ["npts", "points"] as const;

export function solveWithBreaks(
  call: AdaptiveCall,
  a: number,
  b: number,
  { count, points, names, leastSegments }: BreakPoints,
): Solved<"break-count" | "too-many-breaks" | "break-outside"> {
  const [countName, pointsName] = names;
  requireLimits(call.routine, a, b);
  const breaks = readReals(
    call.routine,
    pointsName,
    points,
    POINTS_LENGTHS.points({ npts: count }),
  );
  const options = watch.watcher
    ? announce(call, { family: "breaks", lower: a, upper: b, count, breaks, ...bisectionOf(call) })
    : call;
  const violation = atLeast("break-count", countName, count, 0) ?? call.shortage;
  if (violation) return violation;
  if (call.maxSegments < leastSegments) {
    const constraint = `at least ${leastSegments} sub-intervals are allowed, but the limit is ${call.maxSegments}`;
    return broken("too-many-breaks", { [countName]: count }, constraint);
  }
  const outside = breaks.findIndex(
    (point) => !(point >= Math.min(a, b) && point <= Math.max(a, b)),
  );
  if (outside >= 0) {
    const values = { a, b, [`${pointsName}[${outside}]`]: breaks[outside] };
    return broken("break-outside", values, "every break-point lies between a and b");
  }
  return solved(call.solver.solve(methodWithBreaks(a, b, breaks), a, b, options), call);
}
