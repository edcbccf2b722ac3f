import {
  type FourierTailResult,
  type FourierTailWarning,
  integrateFourierTail,
} from "../../../src/adaptive/fourier-tail.js";
import type { Wave } from "../../../src/adaptive/rules/fourier.js";
import type { AdaptiveSummary } from "../../../src/adaptive/types.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { requireFinite, requireInteger } from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember } from "../arguments/enumeration.js";
import {
  atLeast,
  type Outcome,
  outcomeOf,
  refused,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import {
  explainAdaptive,
  nonFiniteAsBadBehaviour,
  releaseSolver,
  spareSolvers,
  USE_INFINITE,
} from "./adaptive.js";
import { begun, shown, watch } from "./watch.js";

/** Extrapolation needs three terms. */
const LEAST_CYCLES = 3;

export interface FourierTailCall extends Record<"a" | "omega" | "key" | "epsabs", number> {
  readonly integrand: BatchIntegrand;
  readonly enumeration: Enumeration<Wave["shape"]>;
  readonly maxCycles: readonly [name: string, value: number];
  readonly maxSegments: number;
  readonly shortage: Diagnostic<"size"> | undefined;
}

export interface FourierTailOutcome extends Outcome<
  FourierTailWarning | "choice" | "cycle-count" | "size"
> {
  readonly cycles: readonly AdaptiveSummary[];
  /** The most sub-intervals in one cycle. */
  readonly segments: number;
}

/** QUADPACK's numbers for how a cycle has ended. */
const FLAGS: readonly AdaptiveSummary["status"][] = [
  "converged",
  "segment-limit",
  "round-off",
  "bad-behaviour",
  "extrapolation-stalled",
  "divergent",
];

/** The ifail that d01anf would give for a cycle. */
export function flagOf({ status }: AdaptiveSummary): number {
  return FLAGS.indexOf(status === "non-finite" ? "bad-behaviour" : status);
}

function explain(
  result: FourierTailResult,
  epsabs: number,
): Diagnostic<FourierTailWarning> | undefined {
  const { status, nonFinite, cycles } = result;
  if (nonFinite) return nonFiniteAsBadBehaviour(nonFinite);
  const asked = { absolute: epsabs, relative: 0 };
  switch (status) {
    case "cycle-limit":
      return diagnostic(status, `The limit of ${cycles.length} cycles was reached. Allow more.`);
    case "series-stalled":
      return diagnostic(status, `Extrapolation over the cycles cannot reach epsabs = ${epsabs}.`);
    case "cycle-trouble": {
      const first = cycles.findIndex((cycle) => cycle.status !== "converged");
      const why = explainAdaptive(cycles[first], asked)?.lines ?? [];
      return diagnostic(
        status,
        `Cycle ${first + 1} is the first that fell short of its tolerance.`,
        ...why,
      );
    }
    case "converged":
      return undefined;
    default:
      return explainAdaptive(cycles[0], asked);
  }
}

export function solveFourierTail(routine: string, call: FourierTailCall): FourierTailOutcome {
  const { a, omega, key, epsabs, enumeration } = call;
  const [cyclesName, maxCycles] = call.maxCycles;
  requireFinite(routine, "a", a, USE_INFINITE);
  requireFinite(routine, "omega", omega);
  requireFinite(routine, "epsabs", epsabs);
  requireInteger(routine, cyclesName, maxCycles);
  const shape = meaningOf(routine, enumeration, key);
  const tolerance = { absolute: Math.abs(epsabs), relative: 0 };
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "fourierTail",
      line: call.integrand,
      lower: a,
      shape: shape ?? { invalidKey: key },
      frequency: omega,
      tolerance,
      maxCycles,
      maxSegments: call.maxSegments,
    });
  const violation = atLeast("cycle-count", cyclesName, maxCycles, LEAST_CYCLES) ?? call.shortage;
  if (!shape) return { ...refused(notAMember(enumeration, key)), cycles: [], segments: 0 };
  if (violation) return { ...refused(violation), cycles: [], segments: 0 };
  const solver = spareSolvers.take();
  const result = integrateFourierTail({
    solver,
    integrand: watched?.wrapped.line ?? call.integrand,
    lower: a,
    wave: { shape, frequency: omega },
    absoluteTolerance: tolerance.absolute,
    maxCycles,
    maxSegmentsPerCycle: call.maxSegments,
  });
  releaseSolver(solver);
  const outcome = outcomeOf(result, explain(result, tolerance.absolute));
  shown(watched, outcome, tolerance);
  return {
    value: outcome.value,
    error: outcome.error,
    evaluations: outcome.evaluations,
    diagnostic: outcome.diagnostic,
    cycles: result.cycles,
    segments: result.cycles.reduce((most, cycle) => Math.max(most, cycle.segments), 0),
  };
}
