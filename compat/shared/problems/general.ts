import { GENERAL_METHOD } from "../../../src/adaptive/methods.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { announce, bisectionOf, requireLimits, type Solved, solved } from "./adaptive.js";
import { watch } from "./watch.js";

export function solveGeneral(call: AdaptiveCall, a: number, b: number): Solved {
  requireLimits(call.routine, a, b);
  const options = watch.watcher
    ? announce(call, { family: "general", lower: a, upper: b, ...bisectionOf(call) })
    : call;
  return call.shortage ?? solved(call.solver.solve(GENERAL_METHOD, a, b, options), call);
}
