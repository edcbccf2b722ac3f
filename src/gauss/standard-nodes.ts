// The Jacobi rule on [0, 1] and the Laguerre rule, to which every classical weight function reduces.

import type { LazyList } from "./lazy-list.js";
import { March, normalised } from "./marching.js";
import { type Node, SymmetricRule } from "./symmetric-rule.js";

/** The eigenvalues take O(n²) time, which is several seconds here. */
export const MAX_EIGENVALUE_ORDER = 10_000;
/** The march takes O(n) time, and steps in proportion to the exponents. */
export const MAX_MARCHED_ORDER = 1_000_000;
export const MAX_MARCHED_EXPONENT = 1e6;
/** For fewer nodes than this the eigenvalues are fast enough, and better in the last bit. */
const LEAST_MARCHED = 16;

/** The march takes about as long for each unit of the exponents as the eigenvalues take for this much of n². */
const COST_OF_EXPONENT = 40;

function isMarched(n: number, exponents: number): boolean {
  const isFaster = exponents <= Math.max(n, (n * n) / COST_OF_EXPONENT);
  return (n >= LEAST_MARCHED && isFaster) || n > MAX_EIGENVALUE_ORDER;
}

export interface UnitPoint extends Node {
  readonly t: number;
  /** 1 - t, with full relative accuracy. */
  readonly rest: number;
}

/** The nodes nearer to 0, and by their distance from it those nearer to 1. */
type Halves = readonly [LazyList<Node> | undefined, LazyList<Node> | undefined];

function jacobiByEigenvalues(n: number, p: number, q: number): Halves {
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
  return [lower, lower && fromZero(q, p).positiveNodes((_, rank) => rank < n - lower.length)];
}

function jacobiByMarching(n: number, p: number, q: number): Halves {
  const [lower, upper] = [p, q].map((near) =>
    new March({ p: near, m: p + q, s: 1, lambda: n * (n - 1 + p + q) }, n).advance(n, 0.5),
  );
  const count = lower.zeros.length;
  // If both ends have zeros, both marches have reached the middle. One there may have been counted by both, or by neither.
  const rescale = count > 0 && count < n ? lower.rescaler(upper) : undefined;
  const rest = upper.advance(n - count, 1).zeros.slice(0, n - count);
  const nodes = normalised(lower.zeros.concat(rescale ? rest.map(rescale) : rest));
  return [nodes.slice(0, count), nodes.slice(count, n)];
}

/** The rule for `t^(p-1) (1-t)^(q-1)` on [0, 1]. Each node is found from its nearer end. */
export function unitJacobi(n: number, p: number, q: number): LazyList<UnitPoint> | undefined {
  const [lower, upper] = (isMarched(n, p + q) ? jacobiByMarching : jacobiByEigenvalues)(n, p, q);
  if (!lower || !upper) return undefined;
  return lower
    .map(({ square, share, exponent }) => ({
      square,
      share,
      exponent,
      t: square,
      rest: 1 - square,
    }))
    .concat(
      upper.reversed().map(({ square, share, exponent }) => ({
        square: 1 - square,
        share,
        exponent,
        t: 1 - square,
        rest: square,
      })),
    );
}

/** The rule for `t^(p-1) exp(-t)`. */
export function unitLaguerre(n: number, p: number): LazyList<Node> | undefined {
  if (isMarched(n, p)) {
    return normalised(new March({ p, m: 1, s: 0, lambda: n }, n).advance(n, Infinity).zeros);
  }
  return new SymmetricRule(2 * n, (k) => (k % 2 === 1 ? (k - 1) / 2 + p : k / 2)).positiveNodes();
}

/**
 * The positive nodes of an even weight function, which in t = y² has the exponent p - 1 at 0.
 *
 * @param inSquares - The rule in t.
 */
export function positiveNodesOf(
  n: number,
  p: number,
  rule: SymmetricRule,
  meanSquare: number,
  inSquares: (n: number, p: number) => LazyList<Node> | undefined,
): LazyList<Node> | undefined {
  const half = n >> 1;
  if (!isMarched(half, p + 2) && n <= MAX_EIGENVALUE_ORDER) return rule.positiveNodes();
  if (n % 2 === 0) return inSquares(half, p);
  // With a node at 0, the others are those of the weight function times t.
  return inSquares(half, p + 1)?.map(({ square, share, exponent }) => ({
    square,
    share: (share * meanSquare) / square,
    exponent,
  }));
}
