// Optimal extension of a symmetric rule on [-1, 1] (Kronrod, Patterson). To the n zeros of a node
// polynomial P it adds the n + 1 zeros of the Q for which P Q is orthogonal to every polynomial
// of degree n or less. Polynomials are lists of Legendre coefficients.
import { gaussRule, LEGENDRE } from "../gauss/exact-rules.generator.js";
import {
  assertNegligible,
  ONE,
  polishZero,
  Real,
  solveLinear,
  sum,
  ZERO,
} from "../common/precision.generator.js";
import type { ValueAndSlope } from "../common/precision.generator.js";

export interface SymmetricRule {
  polynomial: Real[];
  /** The positive nodes, in the order in which they were added. */
  nodes: Real[];
  weights: Real[];
  /** Zero where the centre is not a node. */
  centreWeight: Real;
}

/** The solution of Legendre's recurrence at x that starts with the two given terms. */
function recur(x: Real, first: Real, second: Real, length: number): Real[] {
  const terms = [first, second];
  for (let k = 1; k + 1 < length; k++) {
    const leading = x.times(terms[k]).times(2 * k + 1);
    terms.push(leading.minus(terms[k - 1].times(k)).div(k + 1));
  }
  return terms;
}

function combine(coefficients: readonly Real[], terms: readonly Real[]): Real {
  return sum(coefficients.map((coefficient, k) => coefficient.times(terms[k])));
}

function evaluate(polynomial: readonly Real[], x: Real): ValueAndSlope {
  const values = recur(x, ONE, x, polynomial.length);
  const slopes = [ZERO, ONE];
  for (let k = 1; k + 1 < values.length; k++) {
    slopes.push(slopes[k - 1].plus(values[k].times(2 * k + 1)));
  }
  return { value: combine(polynomial, values), slope: combine(polynomial, slopes) };
}

/** The products of a polynomial with the Legendre polynomials up to the given degree. */
function legendreMultiples(polynomial: readonly Real[], degree: number): Real[][] {
  const at = (list: readonly Real[], k: number): Real => list[k] ?? ZERO;
  const multiples = [
    Array.from({ length: polynomial.length + degree }, (_, k) => at(polynomial, k)),
  ];
  for (let j = 0; j < degree; j++) {
    const current = multiples[j];
    const previous = j > 0 ? multiples[j - 1] : [];
    multiples.push(
      current.map((_, k) => {
        const fromBelow = at(current, k - 1)
          .times(k)
          .div(2 * k - 1);
        const fromAbove = at(current, k + 1)
          .times(k + 1)
          .div(2 * k + 3);
        const leading = fromBelow.plus(fromAbove).times(2 * j + 1);
        return leading.minus(at(previous, k).times(j)).div(j + 1);
      }),
    );
  }
  return multiples;
}

/** The interpolatory rule on the zeros of a polynomial, checked on x to the given even power. */
function interpolatoryRule(polynomial: Real[], nodes: Real[], power: number): SymmetricRule {
  // The integral of (L[k](t) - L[k](x)) / (t - x) obeys Legendre's recurrence from 0 and 2.
  const weightAt = (x: Real): Real =>
    combine(polynomial, recur(x, ZERO, new Real(2), polynomial.length)).div(
      evaluate(polynomial, x).slope,
    );
  const degree = polynomial.length - 1;
  const weights = nodes.map(weightAt);
  const centreWeight = degree % 2 === 1 ? weightAt(ZERO) : ZERO;
  assertNegligible(sum(weights).times(2).plus(centreWeight).minus(2), `${degree}-point weights`);
  if (power > 0) {
    const moment = combine(
      weights,
      nodes.map((x) => x.pow(power)),
    );
    assertNegligible(moment.times(power + 1).minus(1), `degree of the ${degree}-point rule`);
  }
  return { polynomial, nodes, weights, centreWeight };
}

/** The n-point Gauss–Legendre rule, as the start of a chain of extensions. */
export function startingRule(n: number): SymmetricRule {
  const polynomial = Array.from({ length: n + 1 }, (_, k) => (k === n ? ONE : ZERO));
  const nodes = gaussRule(LEGENDRE, n).nodes.filter((x) => x.gt(0));
  return interpolatoryRule(polynomial, nodes, 2 * n - 2);
}

/** The one zero of a polynomial between two points where its signs differ. */
function zeroBetween(polynomial: readonly Real[], from: Real, to: Real): Real {
  const isNegative = (x: Real): boolean =>
    combine(polynomial, recur(x, ONE, x, polynomial.length)).isNegative();
  const startsNegative = isNegative(from);
  if (startsNegative === isNegative(to)) throw new Error("The new nodes do not interlace the old");
  let [lower, upper] = [from, to];
  for (let halving = 0; halving < 6; halving++) {
    const middle = lower.plus(upper).div(2);
    if (isNegative(middle) === startsNegative) lower = middle;
    else upper = middle;
  }
  return polishZero((x) => evaluate(polynomial, x), lower.plus(upper).div(2));
}

/** The rule of 2n + 1 points that keeps the n nodes of the given one. */
export function extend(rule: SymmetricRule): SymmetricRule {
  const n = rule.polynomial.length - 1;
  const multiples = legendreMultiples(rule.polynomial, n + 1);
  // Q has the parity of n + 1, so P Q is odd and only its odd coefficients need to be cancelled.
  const unknowns = Array.from({ length: (n + 1) >> 1 }, (_, i) => n - 1 - 2 * i);
  const solution = solveLinear(
    unknowns.map((_, i) => [
      ...unknowns.map((j) => multiples[j][2 * i + 1]),
      multiples[n + 1][2 * i + 1].neg(),
    ]),
  );
  const factor = multiples.map((_, j) => (j === n + 1 ? ONE : (solution[(n - 1 - j) / 2] ?? ZERO)));
  const product = multiples[0].map((_, k) =>
    combine(
      factor,
      multiples.map((row) => row[k]),
    ),
  );

  const fences = [...(n % 2 === 1 ? [ZERO] : []), ...rule.nodes.toSorted((x, y) => x.cmp(y)), ONE];
  const added = fences.slice(1).map((fence, i) => zeroBetween(factor, fences[i], fence));
  return interpolatoryRule(product, [...rule.nodes, ...added], 3 * n + (n % 2));
}

/** A Gauss rule and its extensions, each of the one before, up to so many rules in all. */
export function nestedRules(firstOrder: number, count: number): SymmetricRule[] {
  const rules = [startingRule(firstOrder)];
  while (rules.length < count) rules.push(extend(rules[rules.length - 1]));
  return rules;
}
