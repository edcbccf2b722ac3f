import { SMALLEST_NORMAL } from "../common/machine.js";
import type { WeightFamily, WeightParameters } from "./classical-weights.js";
import { scaledWeight } from "./scaling.js";

/** The time grows as n², and is several seconds here. */
export const MAX_COMPUTED_ORDER = 10000;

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
  nodes: number[];
  /** One that overflows is the largest double, and one that underflows is 0. */
  weights: number[];
  status: ComputedRuleWarning | "converged";
}

/** The Gauss rule of any order for a classical weight function, in O(n²) time and O(n) memory. */
export function computeRule(options: ComputedRuleOptions): ComputedRule {
  const points = options.family(options.order, options) ?? [];
  const nodes = points.map((point) => point.x);
  const exponents = points.map((point) => (options.adjusted ? point.adjusted : point.normal));
  const exact = points.map((point, i) => scaledWeight(point.share, point.scale, exponents[i]));
  if (points.length === 0 || !nodes.every(Number.isFinite) || exact.some(Number.isNaN)) {
    const zeros = new Array<number>(options.order).fill(0);
    return { nodes: zeros, weights: zeros, status: "no-convergence" };
  }
  const weights = exact.map((weight) =>
    weight < SMALLEST_NORMAL ? 0 : Math.min(weight, Number.MAX_VALUE),
  );
  let status: ComputedRule["status"] = "converged";
  if (weights.includes(0)) status = "weights-underflow";
  if (exact.includes(Infinity)) status = "weights-overflow";
  if (options.adjusted && !exponents.every(Number.isFinite)) status = "singular-node";
  return { nodes, weights, status };
}
