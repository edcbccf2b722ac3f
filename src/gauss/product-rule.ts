import { type PointIntegrand, PointSampler } from "../common/point-sampler.js";
import { haltedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";
import type { StandardRule } from "./stored-rule.js";

/** Applies the tensor product of one rule for each variable. There is no error estimate. */
export function integrateByProductRule(
  rules: readonly StandardRule[],
  integrand: PointIntegrand,
): Result<never> {
  const sampler = new PointSampler(rules.length);
  // Nested sums never form the product of the weights, which could underflow.
  const sumFrom = (axis: number): number => {
    if (axis === rules.length) return sampler.evaluate(integrand);
    const { nodes, weights } = rules[axis];
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      sampler.point[axis] = nodes[i];
      sum += weights[i] * sumFrom(axis + 1);
    }
    return sum;
  };
  try {
    const value = sumFrom(0);
    requireNoOverflow(value);
    return resultOf(value, 0, sampler.evaluations, "converged");
  } catch (thrown) {
    return haltedResult(thrown, sampler.evaluations);
  }
}
