import {
  type AdaptiveSummary,
  type AdaptiveWarning,
  summaryOf,
} from "../../../src/adaptive/types.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { subdividingMethod } from "../../../src/patterson/subdividing.js";
import { requireFinite, requireInteger, requireReal } from "../arguments/checks.js";
import {
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  refused,
  diagnostic,
} from "../exits/diagnostic.js";
import { explainAdaptive, releaseSolver, requireLimits, spareSolvers } from "./adaptive.js";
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
  const tolerance = { absolute: 0, relative: epsr };
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "subdividing",
      line: integrand,
      lower: a,
      upper: b,
      tolerance,
      maxEvaluations: nlimit,
    });
  if (!(epsr > 0)) return refused(broken("tolerance", { epsr }, "epsr > 0"));
  requireFinite(routine, "epsr", epsr);
  const budget = nlimit > 0 ? nlimit : DEFAULT_EVALUATIONS;
  const solver = spareSolvers.take();
  const options = {
    integrand: watched?.wrapped.line ?? integrand,
    tolerance,
    maxSegments: Infinity,
  };
  const result = summaryOf(solver.solve(subdividingMethod(epsr, budget), a, b, options));
  releaseSolver(solver);
  const outcome = explainSubdividing(result, epsr, budget);
  return shown(watched, outcome, tolerance);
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
