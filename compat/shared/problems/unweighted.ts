// The adaptive problems whose callback gives the whole integrand.
import {
  GENERAL_METHOD,
  infiniteMethod,
  methodWithBreaks,
  methodWithRule,
} from "../../../src/adaptive/methods.js";
import type { InfiniteRange } from "../../../src/adaptive/rules/infinite.js";
import { KRONROD_RULES } from "../../../src/adaptive/rules/kronrod-rules.js";
import type { RealInput } from "../arguments/arrays.js";
import { readReals, requireFinite, requireInteger, requireReal } from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember, placeIn } from "../arguments/enumeration.js";
import { atLeast, broken, within } from "../exits/diagnostic.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { announce, requireLimits, type Solved, solved } from "./adaptive.js";
import { watch } from "./watch.js";

export function solveGeneral(call: AdaptiveCall, a: number, b: number): Solved {
  requireLimits(call.routine, a, b);
  if (watch.watcher) announce(call, "general", { a, b });
  return call.shortage ?? solved(call.solver.solve(GENERAL_METHOD, a, b, call), call);
}

/** The key of the 61-point rule, for the routines that have no other. */
export const HIGHEST_KEY = 6;

export function solveOscillating(
  call: AdaptiveCall,
  a: number,
  b: number,
  key: number,
): Solved<"choice"> {
  requireLimits(call.routine, a, b);
  requireInteger(call.routine, "key", key);
  if (watch.watcher) announce(call, "oscillating", { a, b, key });
  const violation = within("choice", "key", key, [1, HIGHEST_KEY]) ?? call.shortage;
  if (violation) return violation;
  return solved(call.solver.solve(methodWithRule(KRONROD_RULES[key - 1]), a, b, call), call);
}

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
  const breaks = readReals(call.routine, pointsName, points, count);
  if (watch.watcher) {
    announce(call, "break-points", { a, b, npts: count, points: breaks.toSorted() });
  }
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
  return solved(call.solver.solve(methodWithBreaks(a, b, breaks), a, b, call), call);
}

export const INF: Enumeration<InfiniteRange> = {
  argument: "inf",
  options: [
    [1, "above"],
    [-1, "below"],
    [2, "whole-line"],
  ],
  allowed: "-1, 1 or 2",
};

export function solveInfinite(
  call: AdaptiveCall,
  bound: number,
  inf: number,
  enumeration: Enumeration<InfiniteRange>,
): Solved<"choice"> {
  requireReal(call.routine, "bound", bound);
  const range = meaningOf(call.routine, enumeration, inf);
  if (watch.watcher) {
    announce(call, "infinite", {
      inf: range ? INF.options[placeIn(enumeration, inf) - 1][0] : inf,
      bound: range === "whole-line" ? 0 : bound,
    });
  }
  if (!range) return notAMember(enumeration, inf);
  if (range !== "whole-line") {
    requireFinite(
      call.routine,
      "bound",
      bound,
      "For the whole line use inf = 2 (Nag_Infinite in d01smc).",
    );
  }
  return call.shortage ?? solved(call.solver.solve(infiniteMethod(range, bound), 0, 1, call), call);
}
