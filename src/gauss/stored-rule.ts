// The tabulated Gauss rules, carried onto the caller's range.
import { halfLength, midpoint, SMALLEST_NORMAL } from "../common/machine.js";
import {
  faultOf,
  faultResult,
  haltedResult,
  requireNoOverflow,
  type Result,
  resultOf,
} from "../common/result.js";
import { type BatchIntegrand, giveSampler, type Sampler, takeSampler } from "../common/sampler.js";
import { scaledWeight } from "./scaling.js";
import {
  HERMITE,
  HERMITE_ADJUSTED,
  LAGUERRE,
  LAGUERRE_ADJUSTED,
  LEGENDRE,
  RATIONAL,
  STORED_ORDERS,
} from "./standard-rules.generated.js";

/** A rule on its standard range: descending if that is symmetric, else ascending from 0. */
export interface StandardRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/**
 * | Kind | Range | Factor that the weights supply |
 * |---|---|---|
 * | legendre | a to b | |
 * | rational | from a, in the direction of the sign of a + b | |
 * | laguerre | from a, in the direction of the sign of b | exp(-b x) |
 * | hermite | the whole line | exp(-b (x - a)²) |
 *
 * An adjusted rule has the same nodes, and leaves the factor to the integrand.
 */
export type StoredKind =
  "legendre" | "rational" | "laguerre" | "laguerre-adjusted" | "hermite" | "hermite-adjusted";

export interface StoredRuleOptions {
  readonly kind: StoredKind;
  readonly a: number;
  readonly b: number;
  /** At least 1. The largest stored rule that is no larger is used. */
  readonly order: number;
}

export type WeightWarning = "weights-underflow" | "weights-vanish";

function indexOfOrder(order: number): number {
  let index = STORED_ORDERS.length - 1;
  while (STORED_ORDERS[index] > order) index--;
  return index;
}

/** The order of the rule that serves a request for the given one. */
export function storedOrder(order: number): number {
  return STORED_ORDERS[indexOfOrder(order)];
}

/** A standard rule with nodes `origin + stretch t` and weights `w scale exp(exponent)`. */
interface MappedRule {
  readonly standard: StandardRule;
  readonly origin: number;
  readonly stretch: number;
  readonly scale: number;
  /** Undefined for a rule that leaves the whole integrand to the caller. */
  readonly exponent: number | undefined;
}

function mapped(
  standard: StandardRule,
  origin: number,
  stretch: number,
  exponent?: number,
): MappedRule {
  return { standard, origin, stretch, scale: Math.abs(stretch), exponent };
}

function mapRule({ kind, a, b, order }: StoredRuleOptions): MappedRule {
  const index = indexOfOrder(order);
  switch (kind) {
    case "legendre": {
      const half = halfLength(a, b);
      return {
        standard: LEGENDRE[index],
        origin: midpoint(a, b),
        stretch: half,
        scale: half,
        exponent: undefined,
      };
    }
    case "rational":
      return mapped(RATIONAL[index], a, a + b);
    case "laguerre":
      return mapped(LAGUERRE[index], a, 1 / b, -a * b);
    case "laguerre-adjusted":
      return mapped(LAGUERRE_ADJUSTED[index], a, 1 / b);
    case "hermite":
      return mapped(HERMITE[index], a, 1 / Math.sqrt(b), 0);
    case "hermite-adjusted":
      return mapped(HERMITE_ADJUSTED[index], a, 1 / Math.sqrt(b));
  }
}

/** Also sets a second array to NaN, which here costs less than a pass of its own. */
function placeNodes(
  { standard: { nodes }, origin, stretch }: MappedRule,
  points: Float64Array,
  blanked: Float64Array,
): void {
  for (let i = 0; i < nodes.length; i++) {
    points[i] = origin + stretch * nodes[i];
    blanked[i] = NaN;
  }
  requireNoOverflow(points[0]);
  requireNoOverflow(points[nodes.length - 1]);
}

/** Writes the weights, and tells whether those that carry a factor have left the normal range. */
function placeWeights(rule: MappedRule, weights: Float64Array): WeightWarning | "converged" {
  const { standard, scale, exponent } = rule;
  let underflowed = 0;
  let vanished = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = standard.weights[i];
    weights[i] = exponent === undefined ? weight * scale : scaledWeight(weight, scale, exponent);
    requireNoOverflow(weights[i]);
    if (exponent !== undefined && weights[i] < SMALLEST_NORMAL) underflowed++;
    if (exponent !== undefined && weights[i] === 0) vanished++;
  }
  if (vanished === weights.length) return "weights-vanish";
  return underflowed > 0 ? "weights-underflow" : "converged";
}

export interface StoredRule extends StandardRule, Pick<Result<WeightWarning>, "status" | "fault"> {}

/** The nodes and weights of a rule. Weights that underflow are 0. */
export function storedRule(options: StoredRuleOptions): StoredRule {
  const rule = mapRule(options);
  const nodes = new Float64Array(rule.standard.nodes.length);
  const weights = new Float64Array(nodes.length);
  try {
    placeNodes(rule, nodes, weights);
    if (placeWeights(rule, weights) === "converged") {
      return { nodes, weights, status: "converged", fault: undefined };
    }
    const normal = weights.map((weight) => (weight < SMALLEST_NORMAL ? 0 : weight));
    const status = normal.some((weight) => weight > 0) ? "weights-underflow" : "weights-vanish";
    return { nodes, weights: normal, status, fault: undefined };
  } catch (thrown) {
    return { ...haltedResult(thrown, 0), nodes: nodes.fill(NaN), weights: weights.fill(NaN) };
  }
}

function weightedSum(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += weights[i] * values[i];
  return sum;
}

function applyWhole(rule: MappedRule, sampler: Sampler): Result<never> {
  const batch = sampler.batch(rule.standard.nodes.length);
  placeNodes(rule, batch.points, batch.values);
  sampler.evaluateBlank(batch);
  let value = weightedSum(rule.standard.weights, batch.values) * rule.scale;
  if (!Number.isFinite(value)) {
    batch.requireFinite();
    // The sum may have overflowed only because it was scaled last.
    value = weightedSum(
      rule.standard.weights.map((weight) => weight * rule.scale),
      batch.values,
    );
    requireNoOverflow(value);
  }
  return resultOf(value, 0, sampler.evaluations, "converged");
}

/** Nodes whose weights vanish are skipped: the rest of the integrand may well overflow there. */
function applyWithFactor(rule: MappedRule, sampler: Sampler): Result<WeightWarning> {
  const { points: nodes, values: weights } = sampler.spare(rule.standard.nodes.length);
  placeNodes(rule, nodes, weights);
  const status = placeWeights(rule, weights);
  if (status === "weights-vanish") return resultOf(0, 0, 0, status);
  let kept = 0;
  for (let i = 0; i < nodes.length; i++) {
    if (weights[i] === 0) continue;
    nodes[kept] = nodes[i];
    weights[kept++] = weights[i];
  }
  const batch = sampler.batch(kept);
  for (let i = 0; i < kept; i++) batch.points[i] = nodes[i];
  sampler.evaluate(batch);
  batch.requireFinite();
  const value = weightedSum(weights, batch.values);
  requireNoOverflow(value);
  return resultOf(value, 0, kept, status);
}

/** Applies one rule, with one call of the integrand. There is no error estimate. */
export function integrateByStoredRule(
  options: StoredRuleOptions,
  integrand: BatchIntegrand,
): Result<WeightWarning | "stopped"> {
  if (options.kind === "legendre" && options.a === options.b) return resultOf(0, 0, 0, "converged");
  const rule = mapRule(options);
  const sampler = takeSampler(integrand);
  try {
    return rule.exponent === undefined ? applyWhole(rule, sampler) : applyWithFactor(rule, sampler);
  } catch (thrown) {
    const fault = faultOf(thrown);
    return fault
      ? faultResult(fault, sampler.evaluations)
      : resultOf(0, Infinity, sampler.evaluations, "stopped");
  } finally {
    giveSampler(sampler);
  }
}
