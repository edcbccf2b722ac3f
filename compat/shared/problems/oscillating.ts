import { methodWithRule } from "../../../src/adaptive/methods.js";
import { KRONROD_RULES } from "../../../src/adaptive/rules/kronrod-rules.js";
import { requireInteger } from "../arguments/checks.js";
import { within } from "../exits/diagnostic.js";
import type { InvalidKey } from "../exits/problem.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Solved, requireLimits, announce, bisectionOf, solved } from "./adaptive.js";
import { watch } from "./watch.js";

/** The key of the 61-point rule, for the routines that have no other. */
export const HIGHEST_KEY = 6;

export const rulePointsOf = (key: number): number | InvalidKey =>
  key >= 1 && key <= HIGHEST_KEY ? KRONROD_RULES[key - 1].size : { invalidKey: key };

export function solveOscillating(
  call: AdaptiveCall,
  a: number,
  b: number,
  key: number,
): Solved<"choice"> {
  requireLimits(call.routine, a, b);
  requireInteger(call.routine, "key", key);
  const options = watch.watcher
    ? announce(call, {
        family: "oscillating",
        lower: a,
        upper: b,
        rulePoints: rulePointsOf(key),
        ...bisectionOf(call),
      })
    : call;
  const violation = within("choice", "key", key, [1, HIGHEST_KEY]) ?? call.shortage;
  if (violation) return violation;
  return solved(call.solver.solve(methodWithRule(KRONROD_RULES[key - 1]), a, b, options), call);
}
