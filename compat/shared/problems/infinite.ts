import { infiniteMethod } from "../../../src/adaptive/methods.js";
import type { InfiniteRange } from "../../../src/adaptive/rules/infinite.js";
import { requireReal, requireFinite } from "../arguments/checks.js";
import { type Enumeration, meaningOf, notAMember } from "../arguments/enumeration.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Solved, announce, bisectionOf, solved } from "./adaptive.js";
import { watch } from "./watch.js";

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
  const options = watch.watcher
    ? announce(call, {
        family: "infinite",
        range: range ?? { invalidKey: inf },
        bound,
        ...bisectionOf(call),
      })
    : call;
  if (!range) return notAMember(enumeration, inf);
  if (range !== "whole-line") {
    requireFinite(
      call.routine,
      "bound",
      bound,
      "For the whole line use inf = 2 (Nag_Infinite in d01smc).",
    );
  }
  return (
    call.shortage ?? solved(call.solver.solve(infiniteMethod(range, bound), 0, 1, options), call)
  );
}
