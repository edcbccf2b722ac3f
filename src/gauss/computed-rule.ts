import { SMALLEST_NORMAL } from "../common/machine.js";
import type { WeightFamily, WeightParameters } from "./classical-weights.js";
import { scaledWeight } from "./scaling.js";

export interface ComputedRuleOptions extends WeightParameters {
  readonly family: WeightFamily;
  readonly order: number;
  /** Whether each weight is divided by the weight function at its node. */
  readonly adjusted: boolean;
}

export type ComputedRuleWarning =
  /** The nodes could not be separated or represented. Nodes and weights are 0. */
  | "no-convergence"
  /** An adjusted weight belongs to a node where the weight function is 0 or infinite. */
  | "singular-node"
  | "weights-overflow"
  | "weights-underflow";

export interface ComputedRule {
  /** Ascending; on a half-line, outwards from its finite end. */
  nodes: Float64Array;
  /** One that overflows is the largest double, and one that underflows is 0. */
  weights: Float64Array;
  status: ComputedRuleWarning | "converged";
}

/** The Gauss rule of any order for a classical weight function. */
export function computeRule(options: ComputedRuleOptions): ComputedRule {
  const { order, adjusted } = options;
  const failed = (): ComputedRule => ({
    nodes: nodes.fill(0),
    weights: weights.fill(0),
    status: "no-convergence",
  });
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  const points = options.family(order, options);
  if (!points) return failed();
  let isSingular = false;
  let overflows = false;
  for (let i = 0; i < order; i++) {
    const point = points.at(i);
    const exponent = adjusted ? point.adjusted : point.normal;
    const exact = scaledWeight(point.share, point.scale, exponent);
    if (!Number.isFinite(point.x) || Number.isNaN(exact)) return failed();
    nodes[i] = point.x;
    weights[i] = exact < SMALLEST_NORMAL ? 0 : Math.min(exact, Number.MAX_VALUE);
    overflows ||= exact === Infinity;
    isSingular ||= adjusted && !Number.isFinite(exponent);
  }
  let status: ComputedRule["status"] = "converged";
  if (weights.includes(0)) status = "weights-underflow";
  if (overflows) status = "weights-overflow";
  if (isSingular) status = "singular-node";
  return { nodes, weights, status };
}
