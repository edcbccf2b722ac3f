import type { AdaptiveWarning } from "../../../src/adaptive/types.js";
import type { Diagnostic } from "./diagnostic.js";

/** The reasons that have one code throughout an interface, unless a routine gives its own. */
export type SharedReason = AdaptiveWarning | "non-finite";

export type SharedCodes = Readonly<Record<SharedReason, number>>;

/** A routine's codes. The compiler demands one for each further reason that its problem has. */
export type Codes<Reason extends string> = Readonly<Record<Exclude<Reason, SharedReason>, number>> &
  Partial<SharedCodes>;

/** How an interface ends a call: through ifail, a NagError, or a MATLAB warning or exception. */
export interface Reporter {
  readonly routine: string;
  /** Comes after the outputs are set, as it may throw. */
  report<Reason extends string>(
    diagnostic: Diagnostic<Reason> | undefined,
    codes: Codes<NoInfer<Reason>>,
  ): void;
}

/** The values of ifail, in Fortran and in the Toolbox. */
export const SHARED_IFAILS: SharedCodes = {
  "segment-limit": 1,
  "round-off": 2,
  "bad-behaviour": 3,
  "extrapolation-stalled": 4,
  divergent: 5,
  stopped: -1,
  "non-finite": -99,
};

export function codeFor(
  reason: string,
  own: Partial<Record<string, number>>,
  shared: SharedCodes,
): number {
  return own[reason] ?? shared[reason as SharedReason];
}
