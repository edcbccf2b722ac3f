import { type PointIntegrand, PointSampler } from "../common/point-sampler.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";
import type { StandardRule } from "./stored-rule.js";

/** Applies the tensor product of one rule for each variable. There is no error estimate. */
export function integrateByProductRule(
  rules: readonly StandardRule[],
  integrand: PointIntegrand,
): Result<never> {
  const sampler = new PointSampler(integrand, rules.length);
  const { points, values, capacity } = sampler;
  const last = rules.length - 1;
  const outerCoordinates = new Float64Array(last);

  const sumLastAxis = (): number => {
    const { nodes, weights } = rules[last];
    let sum = 0;
    for (let first = 0; first < nodes.length; first += capacity) {
      const count = Math.min(capacity, nodes.length - first);
      for (let i = 0; i < count; i++) {
        for (let axis = 0; axis < last; axis++) points[axis * count + i] = outerCoordinates[axis];
        points[last * count + i] = nodes[first + i];
      }
      sampler.evaluate(count);
      for (let i = 0; i < count; i++) sum += weights[first + i] * values[i];
    }
    return sum;
  };

  // Nested sums never form the product of the weights, which could underflow.
  const sumFrom = (axis: number): number => {
    if (axis === last) return sumLastAxis();
    const { nodes, weights } = rules[axis];
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      outerCoordinates[axis] = nodes[i];
      sum += weights[i] * sumFrom(axis + 1);
    }
    return sum;
  };

  try {
    const value = sumFrom(0);
    requireNoOverflow(value);
    return resultOf(value, 0, sampler.evaluations, "converged");
  } catch (thrown) {
    return abortedResult(thrown, sampler.evaluations);
  }
}
