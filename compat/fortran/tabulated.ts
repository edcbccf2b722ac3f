import type { RealInput } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { solveTable } from "../problems/tabulated.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates a function that is known only at four or more points.
 *
 * ```math
 * I = \int_{x_1}^{x_n} y(x)\,dx
 * ```
 *
 * The method is Gill and Miller's: each interval gets the cubic through its ends and their two
 * neighbours. It takes O(n) time. NAG's formula for `er` is unpublished, so its digits may differ.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `n < 4`. |
 * | 2 | `x` is not monotonic. |
 * | 3 | Two neighbours in `x` are equal. |
 * | -99 | The sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_dim1_data` and `nagf_quad_1d_data`.
 *
 * @param x - In. The `n` abscissae, strictly rising or strictly falling.
 * @param y - In. The `n` values. Finite.
 * @param n - In. At least 4.
 * @param ans - Out. The integral, with `er` already added.
 * @param er - Out. A signed estimate of the truncation error, from fourth differences. It is 0 if
 * `n` is 4.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01gaf.js}
 * @public
 * @group Tabulated data
 */
export function d01gaf(x: RealInput, y: RealInput, n: number, ans: Ref, er: Ref, ifail: Ref): void {
  const exit = new Ifail("d01gaf", ifail);
  requireRef("d01gaf", "ans", ans);
  requireRef("d01gaf", "er", er);
  const outcome = solveTable("d01gaf", x, y, n);
  ans.value = outcome.value;
  er.value = outcome.error;
  exit.report(outcome.trouble, { "too-few": 1, unordered: 2, repeated: 3 });
}
