// Patterson's rules with a Legendre series, which the caller keeps in alpha between calls.
import { UNIT_ROUNDOFF } from "../../src/common/machine.js";
import type { Result } from "../../src/common/result.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import {
  expandByPatterson,
  integrateSeries,
  type LegendreSeries,
} from "../../src/nested/legendre-series.js";
import { integrateByPatterson, PATTERSON_RULES } from "../../src/nested/patterson.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { requireFinite, requireInteger, requireReal, requireReals } from "../arguments/checks.js";
import {
  broken,
  explainFault,
  type Outcome,
  outcomeOf,
  quoted,
  refused,
  trouble,
  within,
} from "../exits/trouble.js";
import { requireLimits } from "./adaptive.js";

// alpha holds the marker, the number of coefficients, the two limits, then the coefficients.
// Callers may store it: a new layout needs a new marker, and must still read this one.
const ALPHA_LENGTH = 390;
const MARKER = 7_401_001;
const HEADER = 4;

/** Up to 7 points: three equal values are no sign that the integrand is constant. */
const LEAST_RULES = 3;

/** The relative accuracy when both tolerances are 0. */
const DEFAULT_ACCURACY = 10 * UNIT_ROUNDOFF;

export interface IndefiniteArguments extends Record<
  "a" | "b" | "relacc" | "absacc" | "maxrul" | "iparm",
  number
> {
  readonly alpha: RealArray;
}

type IndefiniteOutcome = Outcome<
  "rule-limit" | "choice" | "no-series" | "outside-series" | "fault"
>;

function readSeries(alpha: RealArray): LegendreSeries | undefined {
  const [marker, count, lower, upper] = alpha;
  if (marker !== MARKER || !Number.isInteger(count) || count < 0 || count > ALPHA_LENGTH - HEADER) {
    return undefined;
  }
  const coefficients = Array.from(alpha.slice(HEADER, HEADER + count));
  return [lower, upper, ...coefficients].every(Number.isFinite)
    ? { lower, upper, coefficients }
    : undefined;
}

function explained(
  result: Result<"rule-limit">,
  { absacc, relacc }: IndefiniteArguments,
): IndefiniteOutcome {
  if (result.fault) return outcomeOf(result, explainFault(result.fault, ["x"]));
  if (result.status === "converged") return result;
  const why = `The rules had not converged at ${result.evaluations} points.`;
  return outcomeOf(result, trouble("rule-limit", why, ...quoted("Asked:", { absacc, relacc })));
}

function solveFromSeries(args: IndefiniteArguments): IndefiniteOutcome {
  const { a, b } = args;
  const series = readSeries(args.alpha);
  if (!series) {
    return refused(broken("no-series", { iparm: 2 }, "alpha comes from a call with iparm = 1"));
  }
  const least = Math.min(series.lower, series.upper);
  const most = Math.max(series.lower, series.upper);
  if (!(Math.min(a, b) >= least && Math.max(a, b) <= most)) {
    return refused(broken("outside-series", { a, b }, `both in [${least}, ${most}]`));
  }
  return explained(integrateSeries(series, a, b), args);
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
  const violation = within("choice", "iparm", iparm, [0, 2]);
  if (violation) return refused(violation);
  if (iparm === 2) return solveFromSeries(args);

  requireLimits(routine, a, b);
  requireFinite(routine, "relacc", relacc);
  requireFinite(routine, "absacc", absacc);
  const relative = relacc === 0 && absacc === 0 ? DEFAULT_ACCURACY : Math.abs(relacc);
  const tolerance = { absolute: Math.abs(absacc), relative };
  const maxRules = maxrul >= 1 && maxrul <= PATTERSON_RULES ? maxrul : PATTERSON_RULES;
  const options = { integrand, lower: a, upper: b, tolerance, minRules: LEAST_RULES, maxRules };
  if (iparm === 0) return explained(integrateByPatterson(options), args);

  const result = expandByPatterson(options);
  const { coefficients } = result.series;
  // After a fault alpha is cleared, lest an earlier series be taken for this one.
  copyOut(
    result.fault ? [] : [MARKER, coefficients.length, a, b, ...coefficients],
    alpha,
    ALPHA_LENGTH,
  );
  return explained(result, args);
}
