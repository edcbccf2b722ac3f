// The automatic integrators on Patterson's rules: over one range, and iterated over two.
import {
  type AdaptiveSummary,
  type AdaptiveWarning,
  summaryOf,
} from "../../../src/adaptive/types.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { integrateIterated } from "../../../src/patterson/iterated.js";
import { subdividingMethod } from "../../../src/patterson/subdividing.js";
import {
  requireFinite,
  requireFunction,
  requireInteger,
  requireReal,
} from "../arguments/checks.js";
import { PlaneCallback } from "../callbacks/plane.js";
import { numberFrom } from "../callbacks/returns.js";
import type { AnyFunction } from "../callbacks/loop-bank.js";
import {
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  refused,
  diagnostic,
} from "../exits/diagnostic.js";
import {
  explainAdaptive,
  releaseSolver,
  requireLimits,
  spareSolvers,
  USE_INFINITE,
} from "./adaptive.js";
import { begun, shown, watch } from "./watch.js";

const DEFAULT_EVALUATIONS = 10000;

export function solveBySubdividing(
  routine: string,
  integrand: BatchIntegrand,
  { a, b, epsr, nlimit }: Record<"a" | "b" | "epsr" | "nlimit", number>,
): Outcome<"tolerance" | "inaccurate" | Extract<AdaptiveWarning, "bad-behaviour"> | "non-finite"> {
  requireLimits(routine, a, b);
  requireReal(routine, "epsr", epsr);
  requireInteger(routine, "nlimit", nlimit);
  const watched =
    watch.watcher &&
    begun(routine, "subdividing", { a, b, epsr, room: nlimit }, { line: integrand });
  if (!(epsr > 0)) return refused(broken("tolerance", { epsr }, "epsr > 0"));
  requireFinite(routine, "epsr", epsr);
  const budget = nlimit > 0 ? nlimit : DEFAULT_EVALUATIONS;
  const solver = spareSolvers.take();
  const options = { integrand, tolerance: { absolute: 0, relative: epsr }, maxSegments: Infinity };
  const result = summaryOf(solver.solve(subdividingMethod(epsr, budget), a, b, options));
  releaseSolver(solver);
  const outcome = explainSubdividing(result, epsr, budget);
  return shown(watched, outcome, options.tolerance);
}

function explainSubdividing(
  result: AdaptiveSummary,
  epsr: number,
  budget: number,
): Outcome<"inaccurate" | "bad-behaviour" | "non-finite"> {
  const { status, nonFinite } = result;
  if (nonFinite) return outcomeOf(result, explainNonFinite(nonFinite, ["x"]));
  if (status === "converged") return result;
  const [why, ...advice] =
    status === "stopped"
      ? [`The limit of ${budget} evaluations was reached. Raise nlimit.`]
      : (explainAdaptive(result, { absolute: 0, relative: epsr })?.lines ?? []);
  if (status === "bad-behaviour") return outcomeOf(result, diagnostic(status, why, ...advice));
  return outcomeOf(result, diagnostic("inaccurate", why, `Asked: epsr = ${epsr}.`));
}

export interface IteratedArguments extends Record<"ya" | "yb" | "absacc", number> {
  readonly phi1: unknown;
  readonly phi2: unknown;
  readonly f: unknown;
  readonly comm?: unknown;
}

export function solveIterated(
  routine: string,
  args: IteratedArguments,
): Outcome<"inaccurate" | "non-finite"> {
  const { ya, yb, f, absacc, comm } = args;
  requireFinite(routine, "ya", ya, USE_INFINITE);
  requireFinite(routine, "yb", yb, USE_INFINITE);
  const [innerLower, innerUpper] = (["phi1", "phi2"] as const).map((name) => {
    requireFunction(routine, name, args[name]);
    const phi = args[name] as AnyFunction;
    return (y: number) => numberFrom(routine, comm === undefined ? phi(y) : phi(y, comm));
  });
  const integrand = new PlaneCallback(routine, f, comm);
  requireFinite(routine, "absacc", absacc);
  const problem = {
    lower: ya,
    upper: yb,
    innerLower,
    innerUpper,
    integrand,
    absoluteTolerance: Math.abs(absacc),
  };
  const watched =
    watch.watcher &&
    begun(routine, "iterated", { ya, yb, absacc: problem.absoluteTolerance }, { plane: problem });
  const result = integrateIterated(problem);
  const { nonFinite, failedInnerIntegrals: innerFailures } = result;
  const outerFailed = result.status === "rule-limit";
  const failures = [
    ...(outerFailed ? ["The outer integral did not converge with 255 points."] : []),
    ...(innerFailures > 0
      ? [`${innerFailures} inner integrals did not converge with 255 points.`]
      : []),
  ];
  // The code counts the integrals that did not converge: ten for each inner one, and one for the outer.
  const ifail = 10 * innerFailures + Number(outerFailed);
  const inaccurate =
    failures.length > 0
      ? { ...diagnostic("inaccurate", ...failures, `Asked: absacc = ${absacc}.`), ifail }
      : undefined;
  const found = nonFinite
    ? explainNonFinite(nonFinite, nonFinite.kind === "limits" ? ["y"] : ["x", "y"])
    : inaccurate;
  const outcome = outcomeOf<"inaccurate" | "non-finite">(result, found);
  return shown(watched, outcome, { absolute: problem.absoluteTolerance, relative: 0 });
}
