// Each adaptive integrator is a local rule, a stopping policy and a starting partition.
import { midpoint } from "../common/machine.js";
import { integrateAdaptively } from "./bisection.js";
import { CAUCHY, END_WEIGHTED, EXTRAPOLATING, FITTED_START, PLAIN } from "./policies.js";
import { CauchyRule } from "./rules/cauchy.js";
import { type EndFactor, EndWeightRule } from "./rules/end-weight.js";
import type { FourierRule } from "./rules/fourier.js";
import { type InfiniteRange, InfiniteRule } from "./rules/infinite.js";
import { GAUSS_10_KRONROD_21 } from "./rules/kronrod-rules.js";
import type { KronrodRule } from "./rules/kronrod.js";
import type { AdaptiveOptions, AdaptiveResult } from "./types.js";

/** The general integrator for a finite range, good at end-point singularities (QAGS). */
export function integrateGeneral(
  lower: number,
  upper: number,
  options: AdaptiveOptions,
): AdaptiveResult {
  return integrateAdaptively(
    { rule: GAUSS_10_KRONROD_21, policy: EXTRAPOLATING, ends: [lower, upper], extrapolation: 0 },
    options,
  );
}

/** Bisection with a chosen rule and no extrapolation, for oscillating integrands (QAG). */
export function integrateWithRule(
  lower: number,
  upper: number,
  rule: KronrodRule,
  options: AdaptiveOptions,
): AdaptiveResult {
  return integrateAdaptively(
    { rule, policy: PLAIN, ends: [lower, upper], extrapolation: "never" },
    options,
  );
}

/**
 * The general integrator, started from known trouble spots (QAGP). They may come in any order;
 * repeats, and any at an end of the range, are dropped.
 */
export function integrateWithBreaks(
  lower: number,
  upper: number,
  breaks: readonly number[],
  options: AdaptiveOptions,
): AdaptiveResult {
  const inner = [...new Set(breaks)]
    .filter((point) => point !== lower && point !== upper)
    .sort((x, y) => (lower < upper ? x - y : y - x));
  const ends = [lower, ...inner, upper];
  return integrateAdaptively(
    { rule: GAUSS_10_KRONROD_21, policy: FITTED_START, ends, extrapolation: "break-points" },
    options,
  );
}

/** An infinite range (QAGI). The observer sees the partition of the mapped variable. */
export function integrateInfinite(
  range: InfiniteRange,
  bound: number,
  options: AdaptiveOptions,
): AdaptiveResult {
  const rule = new InfiniteRule(range, bound);
  const result = integrateAdaptively(
    { rule, policy: EXTRAPOLATING, ends: [0, 1], extrapolation: 0 },
    options,
  );
  if (result.troubleSpot) {
    const [first, second] = result.troubleSpot.map((t) => rule.position(t));
    result.troubleSpot = [Math.min(first, second), Math.max(first, second)];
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
  const ends = [lower.at, midpoint(lower.at, upper.at), upper.at];
  return integrateAdaptively(
    { rule: new EndWeightRule(lower, upper), policy: END_WEIGHTED, ends, extrapolation: "never" },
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
  return integrateAdaptively(
    { rule: new CauchyRule(pole), policy: CAUCHY, ends: [lower, upper], extrapolation: "never" },
    options,
  );
}

/** A cosine or sine weight on a finite range (QAWO). */
export function integrateFourier(
  lower: number,
  upper: number,
  rule: FourierRule,
  options: AdaptiveOptions,
): AdaptiveResult {
  const extrapolation = rule.uniformDepth(lower, upper);
  return integrateAdaptively(
    { rule, policy: FITTED_START, ends: [lower, upper], extrapolation },
    options,
  );
}
