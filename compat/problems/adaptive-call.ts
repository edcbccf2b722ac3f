// What the adaptive problems share, whichever interface calls them.
import type { AdaptiveOptions, AdaptiveResult, AdaptiveWarning } from "../../src/adaptive/types.js";
import type { Fault } from "../../src/common/result.js";
import type { Tolerance } from "../../src/common/tolerance.js";
import { requireFinite, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { explainStop } from "../callbacks/functions.js";
import { explainFault, type Outcome, quoted, type Trouble, trouble } from "../exits/trouble.js";

/** The arguments that all adaptive routines have, checked and in the core's terms. */
export interface AdaptiveCall extends AdaptiveOptions {
  readonly routine: string;
  /** Set if the arguments leave no room even for the starting sub-intervals. */
  readonly shortage: Trouble<"size"> | undefined;
  readonly iflag?: Ref | undefined;
}

export interface AdaptiveOutcome<Reason extends string> extends Outcome<Reason> {
  /** Absent if an input error kept the integrator from running. */
  readonly extrapolated?: boolean;
}

/** The outcome of a problem whose own constraints fail for the given reasons. */
export type Solved<Reason extends string = never> = AdaptiveOutcome<
  Reason | "size" | AdaptiveWarning
>;

/** The four arguments that stand together in every QUADPACK routine with two tolerances. */
export interface AccuracyArguments {
  readonly epsabs: number;
  readonly epsrel: number;
  readonly result: Ref;
  readonly abserr: Ref;
}

/** Checks all four, and returns the tolerance. NAG ignores its signs. */
export function readAccuracy(
  routine: string,
  { epsabs, epsrel, result, abserr }: AccuracyArguments,
): Tolerance {
  requireFinite(routine, "epsabs", epsabs);
  requireFinite(routine, "epsrel", epsrel);
  requireRef(routine, "result", result);
  requireRef(routine, "abserr", abserr);
  return { absolute: Math.abs(epsabs), relative: Math.abs(epsrel) };
}

export const USE_INFINITE = "For an infinite range use d01amf or d01rmf (in C, d01smc or d01rmc).";

export function requireLimits(
  routine: string,
  a: number,
  b: number,
  ifInfinite = USE_INFINITE,
): void {
  requireFinite(routine, "a", a, ifInfinite);
  requireFinite(routine, "b", b, ifInfinite);
}

/** NAG has no code for a NaN, and this is the one that it is closest to. */
export function faultAsBadBehaviour(fault: Fault): Trouble<"bad-behaviour"> {
  return trouble("bad-behaviour", ...explainFault(fault, ["x"]).lines);
}

const SPLIT = "Split the range where the integrand is difficult.";

export function explainAdaptive(
  { status, fault, segments, troubleSpot }: AdaptiveResult,
  { tolerance, iflag }: Pick<AdaptiveCall, "tolerance" | "iflag">,
): Trouble<AdaptiveWarning> | undefined {
  if (fault) return faultAsBadBehaviour(fault);
  switch (status) {
    case "segment-limit":
      return trouble(
        status,
        `The limit of ${segments} sub-intervals was reached. Allow more.`,
        SPLIT,
      );
    case "round-off":
      return trouble(
        status,
        "Round-off keeps the tolerance out of reach. Ask for less.",
        ...quoted("Asked:", { epsabs: tolerance.absolute, epsrel: tolerance.relative }),
      );
    case "bad-behaviour":
      return trouble(
        status,
        "The integrand behaves too badly to resolve.",
        `See x in (${troubleSpot?.join(", ")}).`,
        SPLIT,
      );
    case "extrapolation-stalled":
      return trouble(status, "Extrapolation stopped improving short of the tolerance.", SPLIT);
    case "divergent":
      return trouble(status, "The integral seems to diverge, or converges very slowly.");
    case "stopped":
      return explainStop(iflag);
    default:
      return undefined;
  }
}

export function solved(
  result: AdaptiveResult,
  call: AdaptiveCall,
): AdaptiveOutcome<AdaptiveWarning> {
  return result.status === "converged"
    ? result
    : { ...result, trouble: explainAdaptive(result, call) };
}
