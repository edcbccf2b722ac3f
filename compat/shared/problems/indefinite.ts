// Patterson's rules with a Legendre series, which the caller keeps in alpha between calls.
import { UNIT_ROUNDOFF } from "../../../src/common/machine.js";
import type { Result } from "../../../src/common/result.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import {
  expandByPatterson,
  integrateSeries,
  truncationError,
} from "../../../src/patterson/legendre-series.js";
import { integrateByPatterson, PATTERSON_RULES } from "../../../src/patterson/patterson.js";
import type { RealArray } from "../arguments/arrays.js";
import { requireFinite, requireInteger, requireReal, requireReals } from "../arguments/checks.js";
import { ALPHA_LENGTH } from "../arguments/fixed-lengths.js";
import {
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  quoted,
  refused,
  diagnostic,
  within,
} from "../exits/diagnostic.js";
import type { SeriesUse } from "../exits/problem.js";
import { loadSeries, saveSeries } from "../stored/series-state.js";
import { requireLimits } from "./adaptive.js";
import { begun, shown, watch } from "./watch.js";

/** Up to 7 points: three equal values are no sign that the integrand is constant. */
const LEAST_RULES = 3;

/** The relative accuracy when both tolerances are 0. */
const DEFAULT_ACCURACY = 10 * UNIT_ROUNDOFF;

/** By iparm. */
export const SERIES_USES: readonly SeriesUse[] = ["none", "write", "read"];

export interface IndefiniteArguments extends Record<
  "a" | "b" | "relacc" | "absacc" | "maxrul" | "iparm",
  number
> {
  readonly alpha: RealArray;
}

type IndefiniteOutcome = Outcome<
  "rule-limit" | "choice" | "no-series" | "outside-series" | "non-finite"
>;

function explained(
  result: Result<"rule-limit">,
  { absacc, relacc }: IndefiniteArguments,
): IndefiniteOutcome {
  if (result.nonFinite) return outcomeOf(result, explainNonFinite(result.nonFinite, ["x"]));
  if (result.status === "converged") return result;
  const why = `The rules had not converged at ${result.evaluations} points.`;
  return outcomeOf(result, diagnostic("rule-limit", why, ...quoted("Asked:", { absacc, relacc })));
}

function solveFromSeries(args: IndefiniteArguments): IndefiniteOutcome {
  const { a, b } = args;
  const series = loadSeries(args.alpha);
  if (!series) {
    return refused(broken("no-series", { iparm: 2 }, "alpha is as a call with iparm = 1 left it"));
  }
  const least = Math.min(series.lower, series.upper);
  const most = Math.max(series.lower, series.upper);
  if (!(Math.min(a, b) >= least && Math.max(a, b) <= most)) {
    return refused(broken("outside-series", { a, b }, `both in [${least}, ${most}]`));
  }
  const result = integrateSeries(series, a, b);
  if (result.nonFinite || series.shortfall === undefined) return explained(result, args);
  const why = "The rules had not converged in the call that filled alpha.";
  return outcomeOf({ ...result, error: series.shortfall }, diagnostic("rule-limit", why));
}

export function solveIndefinite(
  routine: string,
  integrand: BatchIntegrand,
  args: IndefiniteArguments,
): IndefiniteOutcome {
  const { a, b, relacc, absacc, maxrul, iparm, alpha } = args;
  for (const name of ["a", "b", "relacc", "absacc"] as const) {
    requireReal(routine, name, args[name]);
  }
  requireInteger(routine, "maxrul", maxrul);
  requireInteger(routine, "iparm", iparm);
  requireReals(routine, "alpha", alpha, ALPHA_LENGTH);
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "indefinite",
      line: integrand,
      lower: a,
      upper: b,
      series: iparm in SERIES_USES ? SERIES_USES[iparm] : { invalidKey: iparm },
      tolerance: { absolute: absacc, relative: relacc },
      maxRules: maxrul,
    });
  const violation = within("choice", "iparm", iparm, [0, 2]);
  if (violation) return refused(violation);
  if (iparm === 2) return shown(watched, solveFromSeries(args));

  requireLimits(routine, a, b);
  requireFinite(routine, "relacc", relacc);
  requireFinite(routine, "absacc", absacc);
  const relative = relacc === 0 && absacc === 0 ? DEFAULT_ACCURACY : Math.abs(relacc);
  const tolerance = { absolute: Math.abs(absacc), relative };
  const maxRules = maxrul >= 1 && maxrul <= PATTERSON_RULES ? maxrul : PATTERSON_RULES;
  const options = {
    integrand: watched?.wrapped.line ?? integrand,
    lower: a,
    upper: b,
    tolerance,
    minRules: LEAST_RULES,
    maxRules,
  };
  if (iparm === 0) {
    return shown(watched, explained(integrateByPatterson(options), args), tolerance);
  }

  const result = expandByPatterson(options);
  const { series, status, error } = result;
  const shortfall = status === "converged" ? undefined : Math.max(error, truncationError(series));
  saveSeries(alpha, result.nonFinite ? undefined : { ...series, shortfall });
  return shown(watched, explained(result, args), tolerance);
}
