// Gauss rules of any order.
import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writeComputedRule } from "../problems/computed-gauss.js";
import { Ifail } from "./ifail.js";

const IFAILS = {
  "no-convergence": 1,
  choice: 2,
  order: 2,
  parameters: 3,
  "weights-overflow": 4,
  "weights-underflow": 5,
  "singular-node": 6,
};

/**
 * Computes a Gauss rule of any order for a classical weight function.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | itype | Range | ω(x) | Constraints |
 * | --- | --- | --- | --- |
 * | 0 | [a, b] | 1 | `b > a` |
 * | ±1 | [a, b] | (b - x)^c (x - a)^d | `b > a`, `c > -1`, `d > -1` |
 * | ±2 | [a, b] | abs(x - (a + b)/2)^c | `b > a`, `c > -1` |
 * | ±3 | [a, ∞) if `b > 0`, else (-∞, a] | abs(x - a)^c exp(-bx) | b ≠ 0, `c > -1` |
 * | ±4 | the whole line | abs(x - a)^c exp(-b(x - a)²) | `b > 0`, `c > -1` |
 * | ±5 | [a, ∞) if `a + b > 0`, else (-∞, a] | abs(x - a)^c / abs(x + b)^d | a + b ≠ 0, `c > -1`, `d > c + 1` |
 *
 * A negative `itype` selects adjusted weights, each divided by ω at its abscissa, so that `f` is
 * the whole integrand. The abscissae ascend; on a half-line they run outwards from `a`. It takes
 * O(n²) time and O(n) memory.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | Double precision cannot represent or separate the abscissae. Both arrays are 0. |
 * | 2 | `n < 1`, or `itype` is not from -5 to 5. Both arrays are 0. |
 * | 3 | `a`, `b`, `c` or `d` breaks a constraint. Both arrays are 0. |
 * | 4 | A weight overflows, and is set to the largest number. |
 * | 5 | A weight underflows, and is set to 0. |
 * | 6 | `itype` is -2 or -4, `n` is odd and `c` is not 0. The middle weight is the largest number or 0. |
 *
 * Also exported as `nagf_quad_dim1_gauss_wgen`.
 *
 * @param itype - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param c - In. See the table of rules.
 * @param d - In. See the table of rules.
 * @param n - In. The number of points. At least 1; above 10000 is a `RangeError`.
 * @param weight - Out. The `n` weights.
 * @param abscis - Out. The `n` abscissae.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01tcf.js}
 * @public
 * @group Gaussian rules
 */
export function d01tcf(
  itype: number,
  a: number,
  b: number,
  c: number,
  d: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01tcf", ifail);
  exit.report(writeComputedRule("d01tcf", { itype, a, b, c, d, n, weight, abscis }), IFAILS);
}

/**
 * Computes a Gauss rule of any order. It is the older name of {@link d01tcf}.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | itype | Range | ω(x) | Constraints |
 * | --- | --- | --- | --- |
 * | 0 | [a, b] | 1 | `b > a` |
 * | ±1 | [a, b] | (b - x)^c (x - a)^d | `b > a`, `c > -1`, `d > -1` |
 * | ±2 | [a, b] | abs(x - (a + b)/2)^c | `b > a`, `c > -1` |
 * | ±3 | [a, ∞) if `b > 0`, else (-∞, a] | abs(x - a)^c exp(-bx) | b ≠ 0, `c > -1` |
 * | ±4 | the whole line | abs(x - a)^c exp(-b(x - a)²) | `b > 0`, `c > -1` |
 * | ±5 | [a, ∞) if `a + b > 0`, else (-∞, a] | abs(x - a)^c / abs(x + b)^d | a + b ≠ 0, `c > -1`, `d > c + 1` |
 *
 * A negative `itype` selects adjusted weights, each divided by ω at its abscissa, so that `f` is
 * the whole integrand. The abscissae ascend; on a half-line they run outwards from `a`. It takes
 * O(n²) time and O(n) memory.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | Double precision cannot represent or separate the abscissae. Both arrays are 0. |
 * | 2 | `n < 1`, or `itype` is not from -5 to 5. Both arrays are 0. |
 * | 3 | `a`, `b`, `c` or `d` breaks a constraint. Both arrays are 0. |
 * | 4 | A weight overflows, and is set to the largest number. |
 * | 5 | A weight underflows, and is set to 0. |
 * | 6 | `itype` is -2 or -4, `n` is odd and `c` is not 0. The middle weight is the largest number or 0. |
 *
 * Also exported as `nagf_quad_1d_gauss_wgen` and `nagf_quad_withdraw_dim1_gauss_wgen`.
 *
 * @param itype - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param c - In. See the table of rules.
 * @param d - In. See the table of rules.
 * @param n - In. The number of points. At least 1; above 10000 is a `RangeError`.
 * @param weight - Out. The `n` weights.
 * @param abscis - Out. The `n` abscissae.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01bcf.js}
 * @public
 * @group Gaussian rules
 */
export function d01bcf(
  itype: number,
  a: number,
  b: number,
  c: number,
  d: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01bcf", ifail);
  exit.report(writeComputedRule("d01bcf", { itype, a, b, c, d, n, weight, abscis }), IFAILS);
}
