// Each adaptive integrator is a local rule, a stopping policy and a starting partition.
import { midpoint } from "../common/machine.js";
import { giveSampler, takeSampler } from "../common/sampler.js";
import type { Bisection } from "./bisection.js";
import { CAUCHY, END_WEIGHTED, EXTRAPOLATING, FITTED_START, PLAIN } from "./policies.js";
import { CauchyRule } from "./rules/cauchy.js";
import { type EndFactor, EndWeightRule } from "./rules/end-weight.js";
import type { Wave } from "./rules/fourier.js";
import { type InfiniteRange, InfiniteRule } from "./rules/infinite.js";
import { RULE_21 } from "./rules/kronrod.generated.js";
import { GAUSS_7_KRONROD_15 } from "./rules/kronrod-rules.js";
import type { KronrodRule } from "./rules/kronrod.js";
import { type AdaptiveOptions, type AdaptiveResult, methodOf } from "./types.js";
import { takeWaveIntegrator } from "./wave.js";

const GENERAL = /* @__PURE__ */ methodOf(RULE_21, EXTRAPOLATING, 0);

/** The general integrator for a finite range, good at end-point singularities (QAGS). */
export function integrateGeneral(
  lower: number,
  upper: number,
  options: AdaptiveOptions,
): AdaptiveResult {
  return options.solver.solve(GENERAL, lower, upper, options);
}

/** Bisection with a chosen rule and no extrapolation, for oscillating integrands (QAG). */
export function integrateWithRule(
  lower: number,
  upper: number,
  rule: KronrodRule,
  options: AdaptiveOptions,
): AdaptiveResult {
  return options.solver.solve(methodOf(rule, PLAIN, "never"), lower, upper, options);
}

/** Points of a range in order from its lower limit, without repeats and without its ends. */
export function innerBreaks(lower: number, upper: number, points: Float64Array): number[] {
  const breaks: number[] = [];
  for (const point of points.length > 1 ? points.toSorted() : points) {
    if (point !== lower && point !== upper && point !== breaks.at(-1)) breaks.push(point);
  }
  return upper < lower ? breaks.reverse() : breaks;
}

/** The general integrator, started from known difficult points, which may come in any order (QAGP). */
export function integrateWithBreaks(
  lower: number,
  upper: number,
  points: Float64Array,
  options: AdaptiveOptions,
): AdaptiveResult {
  const breaks = innerBreaks(lower, upper, points);
  return options.solver.solve(
    methodOf(RULE_21, FITTED_START, "break-points", breaks),
    lower,
    upper,
    options,
  );
}

/**
 * For a run on the whole line that was stopped at its first points below 0. The value is that of the half
 * above 0, and the error allows for as much again.
 */
function estimateFromOneSide(solver: Bisection): void {
  const { sampler, partition } = solver;
  const { first: whole } = partition;
  const { values: known } = sampler.spare(GAUSS_7_KRONROD_15.size);
  const replay = takeSampler({
    evaluate: (_, values) => {
      values.set(known);
    },
  });
  new InfiniteRule("above", 0).apply(whole, replay);
  giveSampler(replay);
  solver.value = whole.value;
  solver.error = whole.error += whole.magnitude;
  partition.count = 1;
}

/** An infinite range (QAGI). The partition is that of the mapped variable. */
export function integrateInfinite(
  range: InfiniteRange,
  bound: number,
  options: AdaptiveOptions,
): AdaptiveResult {
  const rule = new InfiniteRule(range, bound);
  const result = options.solver.solve(methodOf(rule, EXTRAPOLATING, 0), 0, 1, options);
  if (
    rule.isFolded &&
    result.status === "stopped" &&
    result.evaluations === 2 * GAUSS_7_KRONROD_15.size
  ) {
    estimateFromOneSide(options.solver);
  }
  if (result.difficultSpot) {
    const [first, second] = result.difficultSpot.map((t) => rule.position(t));
    result.difficultSpot = [Math.min(first, second), Math.max(first, second)];
  }
  return result;
}

/** Algebraic and logarithmic weights at the ends of a range, the lower end first (QAWS). */
export function integrateEndWeighted(
  lower: EndFactor,
  upper: EndFactor,
  options: AdaptiveOptions,
): AdaptiveResult {
  // No segment may touch both ends.
  const breaks = [midpoint(lower.at, upper.at)];
  const rule = new EndWeightRule(lower, upper);
  return options.solver.solve(
    methodOf(rule, END_WEIGHTED, "never", breaks),
    lower.at,
    upper.at,
    options,
  );
}

/** The Cauchy principal value for a pole that is not an end of the range (QAWC). */
export function integrateCauchy(
  lower: number,
  upper: number,
  pole: number,
  options: AdaptiveOptions,
): AdaptiveResult {
  const rule = new CauchyRule(pole);
  return options.solver.solve(
    methodOf(rule, CAUCHY, "never", [], rule.moveSplit.bind(rule)),
    lower,
    upper,
    options,
  );
}

/** A cosine or sine weight on a finite range (QAWO). */
export function integrateFourier(
  lower: number,
  upper: number,
  wave: Wave,
  options: AdaptiveOptions,
): AdaptiveResult {
  const integrator = takeWaveIntegrator(wave);
  const result = integrator.integrate(lower, upper, options);
  integrator.release();
  return result;
}
