// Each adaptive method is a local rule, a stopping policy and a starting partition. `Bisection.solve` runs it.
import { midpoint } from "../common/machine.js";
import { giveSampler, takeSampler } from "../common/sampler.js";
import type { Bisection } from "./bisection.js";
import { CAUCHY, END_WEIGHTED, EXTRAPOLATING, FITTED_START, PLAIN } from "./policies.js";
import { CauchyRule } from "./rules/cauchy.js";
import { type EndFactor, EndWeightRule } from "./rules/end-weight.js";
import { type InfiniteRange, InfiniteRule } from "./rules/infinite.js";
import { RULE_21 } from "./rules/kronrod.generated.js";
import { GAUSS_7_KRONROD_15 } from "./rules/kronrod-rules.js";
import type { KronrodRule } from "./rules/kronrod.js";
import { type Method, methodOf } from "./types.js";

/** The general method for a finite range, good at end-point singularities (QAGS). */
export const GENERAL_METHOD = /* @__PURE__ */ methodOf(RULE_21, EXTRAPOLATING, 0);

/** Bisection with a chosen rule and no extrapolation, for oscillating integrands (QAG). */
export function methodWithRule(rule: KronrodRule): Method {
  return methodOf(rule, PLAIN, "never");
}

/** Points of a range in order from its lower limit, without repeats and without its ends. */
export function innerBreaks(lower: number, upper: number, points: Float64Array): number[] {
  const breaks: number[] = [];
  for (const point of points.length > 1 ? points.toSorted() : points) {
    if (point !== lower && point !== upper && point !== breaks.at(-1)) breaks.push(point);
  }
  return upper < lower ? breaks.reverse() : breaks;
}

/** The general method, started from known difficult points of a range, which may come in any order (QAGP). */
export function methodWithBreaks(lower: number, upper: number, points: Float64Array): Method {
  const breaks = innerBreaks(lower, upper, points);
  return methodOf(RULE_21, FITTED_START, "break-points", { breaks });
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

/** An infinite range (QAGI). It is to be run from 0 to 1, and its partition is that of the mapped variable. */
export function infiniteMethod(range: InfiniteRange, bound: number): Method {
  const rule = new InfiniteRule(range, bound);
  function conclude(solver: Bisection): void {
    const { status, evaluations, difficultSpot } = solver;
    if (rule.isFolded && status === "stopped" && evaluations === 2 * GAUSS_7_KRONROD_15.size) {
      estimateFromOneSide(solver);
    }
    if (difficultSpot) {
      const [first, second] = difficultSpot.map((t) => rule.position(t));
      solver.difficultSpot = [Math.min(first, second), Math.max(first, second)];
    }
  }
  return methodOf(rule, EXTRAPOLATING, 0, { conclude });
}

/** Algebraic and logarithmic weights at the ends of a range, the lower end first (QAWS). */
export function endWeightedMethod(lower: EndFactor, upper: EndFactor): Method {
  // No segment may touch both ends.
  const breaks = [midpoint(lower.at, upper.at)];
  return methodOf(new EndWeightRule(lower, upper), END_WEIGHTED, "never", { breaks });
}

/** The Cauchy principal value for a pole that is not an end of the range (QAWC). */
export function cauchyMethod(pole: number): Method {
  const rule = new CauchyRule(pole);
  return methodOf(rule, CAUCHY, "never", { moveSplit: rule.moveSplit.bind(rule) });
}
