// The classical weight functions, each reduced to a symmetric rule and carried onto its range.
import { halfLength, midpoint } from "../common/machine.js";
import { logBetaMean, logGamma, logOfPart } from "./log-gamma.js";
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
export type WeightFamily = (n: number, parameters: WeightParameters) => WeightedPoint[] | undefined;

interface UnitPoint extends Node {
  readonly t: number;
  /** 1 - t, with full relative accuracy. */
  readonly rest: number;
}

/** The rule for `t^(p-1) (1-t)^(q-1)` on [0, 1]. Each node is found from its nearer end. */
function unitJacobi(n: number, p: number, q: number): UnitPoint[] | undefined {
  const fromZero = (near: number, far: number): SymmetricRule =>
    new SymmetricRule(2 * n, (index) => {
      const k = index >> 1;
      const sum = near + far;
      if (index === 1) return near / sum;
      return index % 2 === 1
        ? ((k + near) / (2 * k + sum)) * ((k - 1 + sum) / (2 * k - 1 + sum))
        : (k / (2 * k - 1 + sum)) * ((k - 1 + far) / (2 * k - 2 + sum));
    });
  const lower = fromZero(p, q).positiveNodes((t) => t < 0.5);
  const upper = lower && fromZero(q, p).positiveNodes((_, rank) => rank < n - lower.length);
  if (!lower || !upper) return undefined;
  return [
    ...lower.map((node) => ({ ...node, t: node.square, rest: 1 - node.square })),
    ...upper.reverse().map((node) => ({ ...node, t: 1 - node.square, rest: node.square })),
  ];
}

function logUnitWeight({ t, rest }: UnitPoint, p: number, q: number): number {
  return (p - 1) * logOfPart(t, rest) + (q - 1) * logOfPart(rest, t);
}

/** The n nodes of a symmetric rule as signed y, ascending. */
function mirrored(n: number, zeta: (k: number) => number): (Node & { y: number })[] | undefined {
  const rule = new SymmetricRule(n, zeta);
  const positive = rule.positiveNodes()?.map((node) => ({ ...node, y: Math.sqrt(node.square) }));
  if (!positive) return undefined;
  const negative = positive.map((node) => ({ ...node, y: -node.y })).reverse();
  return [...negative, ...(n % 2 === 1 ? [{ ...rule.centre(), y: 0 }] : []), ...positive];
}

/** ln of `|y|^c`, which is 0 for c = 0 even at y = 0. */
function logPower(y: number, c: number): number {
  return c === 0 ? 0 : c * Math.log(Math.abs(y));
}

/** `(b - x)^c (x - a)^d` on [a, b]. */
export const jacobi: WeightFamily = (n, { a, b, c, d }) => {
  const half = halfLength(a, b);
  const logMean = logBetaMean(d + 1, c + 1, Math.log(half) + Math.LN2);
  const logUnitMean = logBetaMean(d + 1, c + 1, 0);
  return unitJacobi(n, d + 1, c + 1)?.map((point) => ({
    x: point.t < 0.5 ? a + half * (2 * point.t) : b - half * (2 * point.rest),
    share: 4 * point.share,
    scale: half,
    normal: point.exponent + logMean,
    adjusted: point.exponent + logUnitMean - logUnitWeight(point, d + 1, c + 1),
  }));
};

/** 1 on [a, b]. */
export const legendre: WeightFamily = (n, { a, b }) => {
  const points = jacobi(n, { a, b, c: 0, d: 0 });
  // The mean of the weight function is exactly 1, and an odd rule has a node at the centre.
  return points?.map((point, i) => ({
    ...point,
    x: 2 * i + 1 === n ? midpoint(a, b) : point.x,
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
  return mirrored(n, zeta)?.map(({ y, share, exponent }) => ({
    x: midpoint(a, b) + half * y,
    share: (2 * share) / (c + 1),
    scale: half,
    normal: exponent + logPower(half, c),
    adjusted: exponent - logPower(y, c),
  }));
};

/** `|x - a|^c exp(-b x)`, from a in the direction of the sign of b. */
export const laguerre: WeightFamily = (n, { a, b, c }) => {
  const logMass = c === 0 ? 0 : logGamma(c + 1);
  const rule = new SymmetricRule(2 * n, (k) => (k % 2 === 1 ? (k + 1) / 2 + c : k / 2));
  return rule.positiveNodes()?.map(({ square: t, share, exponent }) => ({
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
  return mirrored(n, (k) => (k % 2 === 1 ? k + c : k) / 2)?.map(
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
    ?.reverse()
    .map((point) => ({
      x: a + (a + b) * (point.rest / point.t),
      share: 2 * point.share,
      scale: Math.abs(a + b),
      normal: point.exponent + logMass + logPower(a + b, c - d),
      adjusted: point.exponent + logMass - logUnitWeight(point, p + 2, q),
    }));
};
