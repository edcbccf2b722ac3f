// The tabulated Gauss rules, selected by passing a routine.
import type { RealArray } from "../arguments/arrays.js";
import { mistake, requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveByStoredRule, writeStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";
import { GAUSS_KEYS } from "./keys.js";

/**
 * Selects a rule in {@link d01baf} and {@link d01bbf}. Called by itself, it is `d01bbf` for that rule.
 *
 * @public
 * @group Callbacks
 */
export type GaussSelector = (
  a: number,
  b: number,
  itype: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
) => void;

const IFAILS = {
  "smaller-rule": 1,
  order: 1,
  choice: 2,
  parameters: 2,
  "weights-underflow": 3,
  "weights-vanish": 3,
};

function selector(): GaussSelector {
  const select: GaussSelector = (...args) => {
    d01bbf(select, ...args);
  };
  return select;
}

/**
 * Selects the Gauss–Hermite rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baw: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the Gauss–Laguerre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bax: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the rational Gauss rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bay: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the Gauss–Legendre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baz: GaussSelector = /* @__PURE__ */ selector();

/** The key of d01tbf that stands for a selector and an itype. */
function keyOf(routine: string, d01xxx: GaussSelector, itype: number): number {
  requireInteger(routine, "itype", itype);
  if (d01xxx === d01baz) return 0;
  if (d01xxx === d01bay) return -5;
  if (d01xxx !== d01bax && d01xxx !== d01baw) {
    throw new TypeError(mistake(routine, "d01xxx", "d01baw, d01bax, d01bay or d01baz", d01xxx));
  }
  if (itype !== 0 && itype !== 1) {
    throw new RangeError(
      mistake(routine, "itype", "0 for normal weights or 1 for adjusted", itype),
    );
  }
  return (d01xxx === d01bax ? 3 : 4) * (itype === 0 ? 1 : -1);
}

/**
 * Applies one Gauss rule with adjusted weights, and returns the integral. There is no error
 * estimate.
 *
 * ```math
 * \int f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | Selector | Rule | Range | Factor in the normal weights | Constraint |
 * | --- | --- | --- | --- | --- |
 * | {@link d01baz} | Legendre | a to b | | |
 * | {@link d01bay} | rational | [a, ∞) if `a + b > 0`, else (-∞, a] | | a + b ≠ 0 |
 * | {@link d01bax} | Laguerre | [a, ∞) if `b > 0`, else (-∞, a] | exp(-bx) | b ≠ 0 |
 * | {@link d01baw} | Hermite | the whole line | exp(-b(x - a)²) | `b > 0` |
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | No rule of order `n` is stored. The next smaller one was used, if there is one. |
 * | 2 | `a` and `b` break the constraint of the rule. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_1d_gauss`.
 *
 * @param d01xxx - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param n - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64.
 * @param fun - In. The whole integrand. `fun(x)` returns its value.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @returns The integral.
 * @example
 * {@includeCode ../../docs/examples/d01baf.js}
 * @public
 * @group Gaussian rules
 */
export function d01baf(
  d01xxx: GaussSelector,
  a: number,
  b: number,
  n: number,
  fun: ScalarFunction,
  ifail: Ref,
): number {
  const exit = new Ifail("d01baf", ifail);
  const request = { menu: GAUSS_KEYS, key: keyOf("d01baf", d01xxx, 1), a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01baf", request, {
    integrand: fromScalar("d01baf", "fun", fun),
  });
  exit.report(outcome.trouble, IFAILS);
  return outcome.value;
}

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | Selector | Rule | Range | Factor in the normal weights | Constraint |
 * | --- | --- | --- | --- | --- |
 * | {@link d01baz} | Legendre | a to b | | |
 * | {@link d01bay} | rational | [a, ∞) if `a + b > 0`, else (-∞, a] | | a + b ≠ 0 |
 * | {@link d01bax} | Laguerre | [a, ∞) if `b > 0`, else (-∞, a] | exp(-bx) | b ≠ 0 |
 * | {@link d01baw} | Hermite | the whole line | exp(-b(x - a)²) | `b > 0` |
 *
 * The abscissae run from `b` to `a` for Legendre, downwards for Hermite, and outwards from `a` on a
 * half-line. Elements that a smaller rule does not fill are 0, as are weights that underflow, and
 * all elements after an input error.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | No rule of order `n` is stored. The next smaller one was used, if there is one. |
 * | 2 | `a` and `b` break the constraint of the rule. |
 * | 3 | Normal weights underflow. |
 * | -99 | An abscissa or a weight overflows. Both arrays are NaN. |
 *
 * @param d01xxx - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param itype - In. 0 for normal weights, 1 for adjusted ones, which leave the factor to the
 * integrand. Not used for Legendre and rational rules.
 * @param n - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64.
 * @param weight - Out. The `n` weights.
 * @param abscis - Out. The `n` abscissae.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01bbf.js}
 * @public
 * @group Gaussian rules
 */
export function d01bbf(
  d01xxx: GaussSelector,
  a: number,
  b: number,
  itype: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01bbf", ifail);
  const request = {
    menu: GAUSS_KEYS,
    key: keyOf("d01bbf", d01xxx, itype),
    a,
    b,
    n,
    orderName: "n",
  };
  exit.report(writeStoredRule("d01bbf", request, weight, abscis), IFAILS);
}
