// What the adaptive problems share, whichever interface calls them.
import { Bisection } from "../../../src/adaptive/bisection.js";
import type {
  AdaptiveOptions,
  AdaptiveResult,
  AdaptiveSummary,
  AdaptiveWarning,
} from "../../../src/adaptive/types.js";
import { Pool } from "../../../src/common/pool.js";
import type { NonFinite } from "../../../src/common/result.js";
import type { Tolerance } from "../../../src/common/tolerance.js";
import { requireFinite } from "../arguments/checks.js";
import { explainStop } from "../callbacks/vector.js";
import { explainNonFinite, quoted, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { type AdaptiveCall, isFitForPool } from "../workspaces/adaptive-call.js";
import type { Callbacks, InvalidKey, Problem } from "../exits/problem.js";
import type { WatchedCall } from "../exits/watched-call.js";
import { begun, showResult } from "./watch.js";

/** How a problem ends whose own constraints fail for the given reasons. Undefined is success. */
export type Solved<Reason extends string = never> =
  Diagnostic<Reason | "size" | AdaptiveWarning> | undefined;

export const USE_INFINITE = "For an infinite range use d01amf or d01rmf (in C, d01smc or d01rmc).";

export function requireLimits(routine: string, a: number, b: number, ifInfinite?: string): void {
  if (!(Number.isFinite(a) && Number.isFinite(b))) refuseLimits(routine, a, b, ifInfinite);
}

function refuseLimits(routine: string, a: number, b: number, ifInfinite = USE_INFINITE): void {
  requireFinite(routine, "a", a, ifInfinite);
  requireFinite(routine, "b", b, ifInfinite);
}

/** NAG has no code for a NaN, and this is the one that it is closest to. */
export function nonFiniteAsBadBehaviour(nonFinite: NonFinite): Diagnostic<"bad-behaviour"> {
  return diagnostic("bad-behaviour", ...explainNonFinite(nonFinite, ["x"]).lines);
}

const SPLIT = "Split the range where the integrand is difficult.";

export function explainAdaptive(
  { status, nonFinite, segments, difficultSpot, mayDiverge }: AdaptiveSummary,
  tolerance: Tolerance,
): Diagnostic<AdaptiveWarning> | undefined {
  if (nonFinite) return nonFiniteAsBadBehaviour(nonFinite);
  if (mayDiverge) {
    return diagnostic(
      "segment-limit",
      `The limit of ${segments} sub-intervals was reached, with the sums still growing.`,
      "The integral may diverge. If it does not, allow more sub-intervals.",
    );
  }
  switch (status) {
    case "segment-limit":
      return diagnostic(
        status,
        `The limit of ${segments} sub-intervals was reached. Allow more.`,
        SPLIT,
      );
    case "round-off":
      return diagnostic(
        status,
        "Round-off keeps the tolerance out of reach. Ask for less.",
        ...quoted("Asked:", { epsabs: tolerance.absolute, epsrel: tolerance.relative }),
      );
    case "bad-behaviour":
      return diagnostic(
        status,
        "The integrand behaves too badly to resolve.",
        `See x in (${difficultSpot?.join(", ")}).`,
        SPLIT,
      );
    case "extrapolation-stalled":
      return diagnostic(status, "Extrapolation stopped improving short of the tolerance.", SPLIT);
    case "divergent":
      return diagnostic(status, "The integral seems to diverge, or converges very slowly.");

    default:
      return undefined;
  }
}

/** The part of a problem that all the bisecting routines have. */
export const bisectionOf = ({
  integrand,
  tolerance,
  maxSegments,
}: AdaptiveCall): Omit<AdaptiveOptions, "integrand"> & Pick<Callbacks, "line"> => ({
  line: integrand,
  tolerance,
  maxSegments,
});

/** Tells the watcher of a call that is about to begin, and returns the options with which to solve it. */
export function announce(call: AdaptiveCall, problem: Problem<InvalidKey>): AdaptiveOptions {
  const watched = (call.watched = begun(call.routine, problem));
  const { line } = watched.wrapped;
  return line
    ? { integrand: line, tolerance: call.tolerance, maxSegments: call.maxSegments }
    : call;
}

export function solved(result: AdaptiveResult, call: AdaptiveCall): Solved {
  call.hasRun = true;
  const found = result.status === "converged" ? undefined : explainStatus(result, call);
  if (call.watched !== undefined) show(call.watched, result, found, call.tolerance);
  return found;
}

function show(
  watched: WatchedCall,
  result: AdaptiveResult,
  found: Solved,
  tolerance: Tolerance,
): void {
  showResult(watched, result, found, tolerance, () =>
    result.partition.list().map(({ lower, upper, error }) => ({ lower, upper, error })),
  );
}

function explainStatus(result: AdaptiveResult, call: AdaptiveCall): Solved {
  return result.status === "stopped"
    ? explainStop(call.integrand.iflag)
    : explainAdaptive(result, call.tolerance);
}

/** Solvers for the problems that report no sub-intervals. */
export const spareSolvers = /* @__PURE__ */ new Pool(() => new Bisection());

export function releaseSolver(solver: Bisection): void {
  solver.sampler.detach();
  if (isFitForPool(solver)) spareSolvers.give(solver);
}
