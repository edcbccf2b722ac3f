import { diagnostic } from "../shared/exits/diagnostic.js";
import type { Solved } from "../shared/problems/adaptive.js";
import { solveInfinite } from "../shared/problems/infinite.js";
import type { AdaptiveCall } from "../shared/workspaces/adaptive-call.js";
import { Nag_Infinite } from "./enums.js";
import { BOUND_INTERVAL } from "./enumerations.js";

/** An infinite range that is chosen by a `Nag_BoundInterval`. */
export function solveOnBoundInterval(
  call: AdaptiveCall,
  boundinf: number,
  bound: number,
): Solved<"choice" | "mirrored-bad-behaviour"> {
  const found = solveInfinite(call, bound, boundinf, BOUND_INTERVAL);
  // A NaN has one known place. Other trouble on the whole line may be at x or at -x.
  const isMirrored =
    found?.reason === "bad-behaviour" && boundinf === Nag_Infinite && !call.solver.nonFinite;
  return isMirrored ? diagnostic("mirrored-bad-behaviour", ...found.lines) : found;
}
