// The classical weight functions, each reduced to a symmetric rule and carried onto its range.
import { halfLength, midpoint } from "../common/machine.js";
import { LazyList } from "./lazy-list.js";
import { logBetaMean, logGamma, logOfPart } from "./log-gamma.js";
import { positiveNodesOf, unitJacobi, unitLaguerre, type UnitPoint } from "./standard-nodes.js";
import { type Node, SymmetricRule } from "./symmetric-rule.js";

export interface WeightParameters {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/**
 * A node x with the weight `share × scale × exp(normal)`. With `adjusted` for `normal`, it is the
 * weight divided by the weight function. Logarithms keep both in range until the last step.
 */
export interface WeightedPoint {
  readonly x: number;
  readonly share: number;
  readonly scale: number;
  readonly normal: number;
  readonly adjusted: number;
}

/** The n points of a rule, or undefined if double precision cannot separate them. */
export type WeightFamily = (
  n: number,
  parameters: WeightParameters,
) => LazyList<WeightedPoint> | undefined;

function logUnitWeight({ t, rest }: UnitPoint, p: number, q: number): number {
  return (p - 1) * logOfPart(t, rest) + (q - 1) * logOfPart(rest, t);
}

/** The n nodes of a symmetric rule as signed y, ascending. */
function mirrored(
  n: number,
  c: number,
  zeta: (k: number) => number,
  inSquares: (n: number, p: number) => LazyList<Node> | undefined,
): LazyList<Node & { y: number }> | undefined {
  const rule = new SymmetricRule(n, zeta);
  const positive = positiveNodesOf(n, (c + 1) / 2, rule, zeta(1), inSquares);
  if (!positive) return undefined;
  const signed = (nodes: LazyList<Node>, sign: number): LazyList<Node & { y: number }> =>
    nodes.map(({ square, share, exponent }) => ({
      square,
      share,
      exponent,
      y: sign * Math.sqrt(square),
    }));
  return signed(positive, -1)
    .reversed()
    .concat(signed(LazyList.of(n % 2 === 1 ? [rule.centre()] : []).concat(positive), 1));
}

/** ln of `|y|^c`, which is 0 for c = 0 even at y = 0. */
function logPower(y: number, c: number): number {
  return c === 0 ? 0 : c * Math.log(Math.abs(y));
}

/** From the nearer end. */
function placed({ t, rest }: UnitPoint, a: number, b: number): number {
  return t < 0.5 ? a + halfLength(a, b) * (2 * t) : b - halfLength(a, b) * (2 * rest);
}

/** `(b - x)^c (x - a)^d` on [a, b]. */
export const jacobi: WeightFamily = (n, { a, b, c, d }) => {
  const half = halfLength(a, b);
  const logMean = logBetaMean(d + 1, c + 1, Math.log(half) + Math.LN2);
  const logUnitMean = logBetaMean(d + 1, c + 1, 0);
  return unitJacobi(n, d + 1, c + 1)?.map((point) => ({
    x: placed(point, a, b),
    share: 4 * point.share,
    scale: half,
    normal: point.exponent + logMean,
    adjusted: point.exponent + logUnitMean - logUnitWeight(point, d + 1, c + 1),
  }));
};

/** 1 on [a, b]. */
export const legendre: WeightFamily = (n, { a, b }) => {
  const half = halfLength(a, b);
  // The mean of the weight function is exactly 1, and an odd rule has a node at the centre.
  return unitJacobi(n, 1, 1)?.map((point, i) => ({
    x: 2 * i + 1 === n ? midpoint(a, b) : placed(point, a, b),
    share: 4 * point.share,
    scale: half,
    normal: 0,
    adjusted: 0,
  }));
};

/** `|x - (a + b)/2|^c` on [a, b]. */
export const centralPower: WeightFamily = (n, { a, b, c }) => {
  const half = halfLength(a, b);
  const zeta = (k: number): number => {
    const top = k % 2 === 1 ? k + c : k;
    return (top / (2 * k - 1 + c)) * (top / (2 * k + 1 + c));
  };
  return mirrored(n, c, zeta, (count, p) => unitJacobi(count, p, 1))?.map(
    ({ y, share, exponent }) => ({
      x: midpoint(a, b) + half * y,
      share: (2 * share) / (c + 1),
      scale: half,
      normal: exponent + logPower(half, c),
      adjusted: exponent - logPower(y, c),
    }),
  );
};

/** `|x - a|^c exp(-b x)`, from a in the direction of the sign of b. */
export const laguerre: WeightFamily = (n, { a, b, c }) => {
  const logMass = c === 0 ? 0 : logGamma(c + 1);
  return unitLaguerre(n, c + 1)?.map(({ square: t, share, exponent }) => ({
    x: a + t / b,
    share: 2 * share,
    scale: 1 / Math.abs(b),
    normal: exponent + logMass - logPower(b, c) - a * b,
    adjusted: exponent + t + logMass - logPower(t, c),
  }));
};

/** `|x - a|^c exp(-b (x - a)²)` on the whole line. */
export const hermite: WeightFamily = (n, { a, b, c }) => {
  const logMass = logGamma((c + 1) / 2);
  const scale = 1 / Math.sqrt(b);
  return mirrored(n, c, (k) => (k % 2 === 1 ? k + c : k) / 2, unitLaguerre)?.map(
    ({ y, square, share, exponent }) => ({
      x: a + scale * y,
      share,
      scale,
      normal: exponent + logMass + logPower(scale, c),
      adjusted: exponent + square + logMass - logPower(y, c),
    }),
  );
};

/**
 * `|x - a|^c / |x + b|^d`, from a in the direction of the sign of a + b. It is a Jacobi weight in
 * t = (a + b) / (x + b).
 */
export const rational: WeightFamily = (n, { a, b, c, d }) => {
  const [p, q] = [d - (c + 1), c + 1];
  const logMass = logBetaMean(p, q, 0);
  return unitJacobi(n, p, q)
    ?.reversed()
    .map((point) => ({
      x: a + (a + b) * (point.rest / point.t),
      share: 2 * point.share,
      scale: Math.abs(a + b),
      normal: point.exponent + logMass + logPower(a + b, c - d),
      adjusted: point.exponent + logMass - logUnitWeight(point, p + 2, q),
    }));
};
