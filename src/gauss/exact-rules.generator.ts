import {
  assertNegligible,
  ONE,
  polishZero,
  Real,
  sum,
  ZERO,
} from "../common/precision.generator.js";

/** Monic orthogonal polynomials: `p[k+1] = (x - alpha(k)) p[k] - beta(k) p[k-1]`. */
export interface Family {
  /** The integral of the weight function. */
  mass: Real;
  alpha(k: number): number | Real;
  beta(k: number): Real;
}

export interface Rule {
  nodes: Real[];
  weights: Real[];
}

export const LEGENDRE: Family = {
  mass: new Real(2),
  alpha: () => 0,
  beta: (k) => new Real(k * k).div(4 * k * k - 1),
};
export const LAGUERRE: Family = {
  mass: ONE,
  alpha: (k) => 2 * k + 1,
  beta: (k) => new Real(k * k),
};
export const HERMITE: Family = {
  mass: Real.acos(-1).sqrt(),
  alpha: () => 0,
  beta: (k) => new Real(k / 2),
};

/** The zero of the given rank, to double precision, by bisection on Sturm counts. */
function locateZero(family: Family, betas: readonly number[], rank: number): number {
  let upper = 4 * betas.length + 2;
  let lower = -upper;
  for (let halving = 0; halving < 70; halving++) {
    const middle = (lower + upper) / 2;
    let zerosBelow = 0;
    let pivot = 1;
    betas.forEach((beta, k) => {
      pivot = Number(family.alpha(k)) - middle - beta / pivot || Number.EPSILON;
      if (pivot < 0) zerosBelow++;
    });
    if (zerosBelow > rank) upper = middle;
    else lower = middle;
  }
  return lower;
}

/** The n-point Gauss rule of a family, with ascending nodes. */
export function gaussRule(family: Family, n: number): Rule {
  const betas = Array.from({ length: n }, (_, k) => family.beta(k));
  const evaluate = (x: Real): { value: Real; slope: Real; previous: Real } => {
    let [value, slope, previous, previousSlope] = [ONE, ZERO, ZERO, ZERO];
    betas.forEach((beta, k) => {
      const factor = x.minus(family.alpha(k));
      const nextSlope = factor.times(slope).plus(value).minus(beta.times(previousSlope));
      [previous, value] = [value, factor.times(value).minus(beta.times(previous))];
      [previousSlope, slope] = [slope, nextSlope];
    });
    return { value, slope, previous };
  };
  const roughBetas = betas.map((beta) => beta.toNumber());
  const nodes = betas.map((_, rank) => {
    const isCentre = family.alpha(0) === 0 && 2 * rank + 1 === n;
    return isCentre ? ZERO : polishZero(evaluate, new Real(locateZero(family, roughBetas, rank)));
  });
  // Christoffel–Darboux: a weight is the squared norm of p[n-1] over p[n-1] p[n]' at its node.
  const norm = betas.slice(1).reduce((product, beta) => product.times(beta), family.mass);
  const weights = nodes.map(evaluate).map(({ slope, previous }) => norm.div(slope.times(previous)));
  assertNegligible(sum(weights).minus(family.mass), `weights of the ${n}-point Gauss rule`);
  return { nodes, weights };
}
