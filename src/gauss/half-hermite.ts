import { nonFiniteOf, nonFiniteResult, type Result, resultOf } from "../common/result.js";
import { type BatchIntegrand, giveSampler, takeSampler } from "../common/sampler.js";
import { HALF_HERMITE, HALF_HERMITE_ORDERS } from "./half-hermite.generated.js";
import { weightedSum } from "./weighted-sum.js";

/** Applies the rule for the weight exp(-x²) on [0, ∞). Its order must be one of the table's. */
export function integrateByHalfHermite(
  order: number,
  integrand: BatchIntegrand,
): Result<"stopped"> {
  const { nodes, weights } = HALF_HERMITE[HALF_HERMITE_ORDERS.indexOf(order)];
  const sampler = takeSampler(integrand);
  try {
    const batch = sampler.batch(order);
    batch.points.set(nodes);
    sampler.toFill(batch.values).evaluate(batch.points, batch.values);
    batch.requireFinite();
    return resultOf(weightedSum(weights, batch.values), 0, order, "converged");
  } catch (thrown) {
    const nonFinite = nonFiniteOf(thrown);
    return nonFinite
      ? nonFiniteResult(nonFinite, order)
      : resultOf(NaN, Infinity, order, "stopped");
  } finally {
    giveSampler(sampler);
  }
}
