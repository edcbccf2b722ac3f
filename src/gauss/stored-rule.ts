// The tabulated Gauss rules, carried onto the caller's range.
import { halfLength, midpoint, SMALLEST_NORMAL } from "../common/machine.js";
import { abortedResult, requireNoOverflow, type Result } from "../common/result.js";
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

/** For each order up to the largest stored, the place of the rule that serves it. */
const PLACES = /* @__PURE__ */ (() =>
  Uint8Array.from({ length: STORED_ORDERS[STORED_ORDERS.length - 1] + 1 }, (_, order) =>
    STORED_ORDERS.findLastIndex((stored) => stored <= order),
  ))();

function indexOfOrder(order: number): number {
  return PLACES[order < PLACES.length ? order : PLACES.length - 1];
}

/** The order of the rule that serves a request for the given one. */
export function storedOrder(order: number): number {
  return STORED_ORDERS[indexOfOrder(order)];
}

/** A standard rule with nodes `origin + stretch t` and weights `w scale exp(exponent)`. */
export class MappedRule {
  standard = LEGENDRE[0];
  origin = 0;
  stretch = 0;
  scale = 0;
  /** False for a rule that leaves the whole integrand to the caller. */
  hasFactor = false;
  exponent = 0;

  map({ kind, a, b, order }: StoredRuleOptions): this {
    const index = indexOfOrder(order);
    if (kind !== "legendre") return this.mapInfinite(kind, a, b, index);
    this.standard = LEGENDRE[index];
    this.origin = midpoint(a, b);
    this.stretch = this.scale = halfLength(a, b);
    this.hasFactor = false;
    return this;
  }

  private mapInfinite(
    kind: Exclude<StoredKind, "legendre">,
    a: number,
    b: number,
    index: number,
  ): this {
    const isHermite = kind === "hermite" || kind === "hermite-adjusted";
    this.standard = INFINITE_RULES[kind][index];
    this.origin = a;
    this.stretch = kind === "rational" ? a + b : 1 / (isHermite ? Math.sqrt(b) : b);
    this.scale = Math.abs(this.stretch);
    this.hasFactor = kind === "laguerre" || kind === "hermite";
    this.exponent = isHermite ? 0 : -a * b;
    return this;
  }
}

const INFINITE_RULES = {
  rational: RATIONAL,
  laguerre: LAGUERRE,
  "laguerre-adjusted": LAGUERRE_ADJUSTED,
  hermite: HERMITE,
  "hermite-adjusted": HERMITE_ADJUSTED,
};

/** Also sets a second array to NaN, which here costs less than a pass of its own. */
export function placeNodes(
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
export function placeWeights(rule: MappedRule, weights: Float64Array): WeightWarning | "converged" {
  const { standard, scale, hasFactor, exponent } = rule;
  let underflowed = 0;
  let vanished = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = standard.weights[i];
    weights[i] = hasFactor ? scaledWeight(weight, scale, exponent) : weight * scale;
    requireNoOverflow(weights[i]);
    if (hasFactor && weights[i] < SMALLEST_NORMAL) underflowed++;
    if (hasFactor && weights[i] === 0) vanished++;
  }
  if (vanished === weights.length) return "weights-vanish";
  return underflowed > 0 ? "weights-underflow" : "converged";
}

/** Writes a rule into two arrays of its stored order. Weights that underflow are 0. */
export function placeStoredRule(
  options: StoredRuleOptions,
  nodes: Float64Array,
  weights: Float64Array,
): Pick<Result<WeightWarning>, "status" | "nonFinite"> {
  const rule = new MappedRule().map(options);
  try {
    placeNodes(rule, nodes, weights);
    if (placeWeights(rule, weights) === "converged") {
      return { status: "converged", nonFinite: undefined };
    }
    weights.set(weights.map((weight) => (weight < SMALLEST_NORMAL ? 0 : weight)));
    const status = weights.some((weight) => weight > 0) ? "weights-underflow" : "weights-vanish";
    return { status, nonFinite: undefined };
  } catch (thrown) {
    nodes.fill(NaN);
    weights.fill(NaN);
    return abortedResult(thrown, 0);
  }
}
