import { cauchyMethod } from "../../../src/adaptive/methods.js";
import { requireFinite } from "../arguments/checks.js";
import { broken } from "../exits/diagnostic.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Solved, requireLimits, announce, bisectionOf, solved } from "./adaptive.js";
import { watch } from "./watch.js";

export function solveCauchy(call: AdaptiveCall, a: number, b: number, c: number): Solved<"pole"> {
  requireLimits(call.routine, a, b);
  requireFinite(call.routine, "c", c);
  const options = watch.watcher
    ? announce(call, { family: "cauchy", lower: a, upper: b, pole: c, ...bisectionOf(call) })
    : call;
  if (c === a || c === b) return broken("pole", { a, b, c }, "c is neither a nor b");
  return call.shortage ?? solved(call.solver.solve(cauchyMethod(c), a, b, options), call);
}
