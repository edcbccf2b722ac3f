// The tabulated Gauss rules, selected by a key.
import type { RealArray } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveByStoredRule, writeStoredRule } from "../problems/stored-gauss.js";
import type { GaussFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { GAUSS_KEYS } from "./keys.js";

const IFAILS = {
  "smaller-rule": 1,
  "weights-underflow": 2,
  "weights-vanish": 3,
  choice: 11,
  parameters: 12,
  order: 14,
};

/**
 * Applies one Gauss rule, on a finite or an infinite range. There is no error estimate.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | key | Rule | Range | ω(x) | Constraint |
 * | --- | --- | --- | --- | --- |
 * | 0 | Legendre | a to b | 1 | |
 * | 3, -3 | Laguerre | [a, ∞) if `b > 0`, else (-∞, a] | exp(-bx) | b ≠ 0 |
 * | 4, -4 | Hermite | the whole line | exp(-b(x - a)²) | `b > 0` |
 * | -5 | rational, for decay like a power of x + b | [a, ∞) if `a + b > 0`, else (-∞, a] | 1 | a + b ≠ 0 |
 *
 * A negative key selects adjusted weights: the abscissae are the same, but ω is 1, so that `f` is
 * the whole integrand.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | No rule of order `n` is stored. The next smaller one was used. |
 * | 2 | Some normal weights underflow. |
 * | 3 | All normal weights underflow to 0. |
 * | 11 | `key` is not in the table. |
 * | 12 | `a` and `b` break the constraint of the rule. |
 * | 14 | `n < 1`. |
 * | -1 | `f` set `iflag` below 0. The result is 0. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_dim1_gauss_vec` and `nagf_quad_1d_gauss_vec`.
 *
 * @param key - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param n - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64.
 * @param f - In. Called once, with all the abscissae whose weights are not 0.
 * `f(x, nx, fv, iflag, iuser, ruser)` sets `fv[i]` to the value at `x[i]`, or stops the call by
 * setting `iflag.value` below 0.
 * @param dinest - Out. The integral.
 * @param iuser - Any value, handed on to `f`.
 * @param ruser - Any value, handed on to `f`.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01uaf.js}
 * @public
 * @group Gaussian rules
 */
export function d01uaf<Iuser, Ruser>(
  key: number,
  a: number,
  b: number,
  n: number,
  f: GaussFunction<Iuser, Ruser>,
  dinest: Ref,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail("d01uaf", ifail);
  requireRef("d01uaf", "dinest", dinest);
  const request = { menu: GAUSS_KEYS, key, a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01uaf", request, fromStoppable("d01uaf", f, iuser, ruser));
  dinest.value = outcome.value;
  exit.report(outcome.trouble, IFAILS);
}

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | key | Rule | Range | ω(x) | Constraint |
 * | --- | --- | --- | --- | --- |
 * | 0 | Legendre | a to b | 1 | |
 * | 3, -3 | Laguerre | [a, ∞) if `b > 0`, else (-∞, a] | exp(-bx) | b ≠ 0 |
 * | 4, -4 | Hermite | the whole line | exp(-b(x - a)²) | `b > 0` |
 * | -5 | rational, for decay like a power of x + b | [a, ∞) if `a + b > 0`, else (-∞, a] | 1 | a + b ≠ 0 |
 *
 * A negative key selects adjusted weights: the abscissae are the same, but ω is 1, so that `f` is
 * the whole integrand.
 *
 * The abscissae run from `b` to `a` for Legendre, downwards for Hermite, and outwards from `a` on a
 * half-line. Elements that a smaller rule does not fill are 0, as are weights that underflow, and
 * all elements after an input error.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | No rule of order `n` is stored. The next smaller one was used. |
 * | 2 | Some normal weights underflow. |
 * | 3 | All normal weights underflow to 0. |
 * | 11 | `key` is not in the table. |
 * | 12 | `a` and `b` break the constraint of the rule. |
 * | 14 | `n < 1`. |
 * | -99 | An abscissa or a weight overflows. Both arrays are NaN. |
 *
 * Also exported as `nagf_quad_dim1_gauss_wres` and `nagf_quad_1d_gauss_wres`.
 *
 * @param key - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param n - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64.
 * @param weight - Out. The `n` weights.
 * @param abscis - Out. The `n` abscissae.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01tbf.js}
 * @public
 * @group Gaussian rules
 */
export function d01tbf(
  key: number,
  a: number,
  b: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01tbf", ifail);
  const request = { menu: GAUSS_KEYS, key, a, b, n, orderName: "n" };
  exit.report(writeStoredRule("d01tbf", request, weight, abscis), IFAILS);
}
