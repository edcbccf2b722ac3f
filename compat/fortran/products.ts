// Products of one-dimensional rules.
import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import {
  fromPointFunction,
  type PointFunction,
  type ScalarFunction,
} from "../callbacks/functions.js";
import { solveIterated } from "../problems/patterson.js";
import { solveProduct } from "../problems/product-rule.js";
import { Ifail } from "./ifail.js";

/**
 * Applies a product of one-dimensional rules, and returns the sum. There is no error estimate.
 *
 * ```math
 * \sum_{i_1} w_{1,i_1} \cdots \sum_{i_n} w_{n,i_n}\,f(x_{1,i_1}, \ldots, x_{n,i_n})
 * ```
 *
 * The rules stand one after the other in `weight` and `abscis`. {@link d01tbf} or {@link d01tcf}
 * can write each into a `subarray`. The cost is the product of the elements of `nptvec`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `ndim` is not from 1 to 20, or `lwa` is too small. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_gauss`.
 *
 * @param ndim - In. The number of dimensions, from 1 to 20.
 * @param nptvec - In. The number of points in each of the `ndim` rules. Each at least 1.
 * @param lwa - In. At least the sum of `nptvec`.
 * @param weight - In. The weights, in `lwa` elements.
 * @param abscis - In. The abscissae, in `lwa` elements.
 * @param f - In. The integrand. `f(ndim, x)` returns its value.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @returns The integral.
 * @example
 * {@includeCode ../../docs/examples/d01fbf.js}
 * @public
 * @group Several dimensions
 */
export function d01fbf(
  ndim: number,
  nptvec: IntegerInput,
  lwa: number,
  weight: RealInput,
  abscis: RealInput,
  f: PointFunction,
  ifail: Ref,
): number {
  const exit = new Ifail("d01fbf", ifail);
  const outcome = solveProduct("d01fbf", fromPointFunction("d01fbf", "f", f), {
    ndim,
    nptvec,
    lwa,
    weight,
    abscis,
  });
  exit.report(outcome.trouble, { constraint: 1 });
  return outcome.value;
}

/**
 * Computes a double integral whose inner limits may vary.
 *
 * ```math
 * I = \int_{y_a}^{y_b} \int_{\phi_1(y)}^{\phi_2(y)} f(x, y)\,dx\,dy
 * ```
 *
 * The outer integral and each inner one get Patterson's nested rules of up to 255 points, until two
 * in a row differ by at most `absacc`. The method suits smooth integrands. NAG's own strategy is
 * unpublished, so counts may differ from NAG's.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The outer integral did not converge. The result is the best found, as with the next two. |
 * | 10k | k inner integrals did not converge. |
 * | 10k + 1 | Both. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_dim2_fin` and `nagf_quad_2d_fin`.
 *
 * @param ya - In. The lower limit of y. Finite.
 * @param yb - In. The upper limit of y. Finite; it may be below `ya`.
 * @param phi1 - In. The lower limit of x, given y.
 * @param phi2 - In. The upper limit of x, given y.
 * @param f - In. The integrand.
 * @param absacc - In. The absolute accuracy wanted. Its sign is ignored.
 * @param ans - Out. The integral.
 * @param npts - Out. The number of evaluations of `f`.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01daf.js}
 * @public
 * @group Several dimensions
 */
export function d01daf(
  ya: number,
  yb: number,
  phi1: ScalarFunction,
  phi2: ScalarFunction,
  f: (x: number, y: number) => number,
  absacc: number,
  ans: Ref,
  npts: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail("d01daf", ifail);
  requireRef("d01daf", "ans", ans);
  requireRef("d01daf", "npts", npts);
  const outcome = solveIterated("d01daf", { ya, yb, phi1, phi2, f, absacc });
  ans.value = outcome.value;
  npts.value = outcome.evaluations;
  exit.report(outcome.trouble, {
    inaccurate: 10 * outcome.innerFailures + Number(outcome.outerFailed),
  });
}
