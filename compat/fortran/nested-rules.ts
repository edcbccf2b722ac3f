// The integrators that climb a sequence of nested rules.
import { relativeError } from "../../src/common/tolerance.js";
import type { RealArray } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveIndefinite } from "../problems/indefinite.js";
import { solveBySubdividing } from "../problems/patterson.js";
import { solveSmooth } from "../problems/smooth.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates a smooth function over a finite range, without subdividing.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QNG: nested rules of 21, 43 and 87 points, up to the first that meets
 * the tolerance. There is no `ifail`. The call has failed if
 * `abserr > max(epsabs, epsrel * |result|)`. If `f` is not finite, the result is NaN, `abserr` is
 * `Infinity`, and a message is printed.
 *
 * Also exported as `nagf_quad_dim1_fin_smooth` and `nagf_quad_1d_fin_smooth`.
 *
 * @param f - In. The integrand. `f(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @example
 * {@includeCode ../../docs/examples/d01bdf.js}
 * @public
 * @group Finite range
 */
export function d01bdf(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): void {
  solveSmooth("d01bdf", fromScalar("d01bdf", "f", f), { a, b, epsabs, epsrel, result, abserr });
}

/**
 * Integrates over a finite range to a relative accuracy, and returns the integral.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * Patterson's nested rules of up to 255 points are applied until two in a row agree. Where they
 * converge slowly, the range is bisected and the sums are extrapolated, which copes with
 * singularities at the ends. NAG's own strategy is unpublished, so counts may differ from NAG's.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The accuracy was not reached, because of `nlimit`, round-off or divergence. The result is the best found. |
 * | 2 | Subdivision reached the spacing of the doubles. The result is the best found. |
 * | 3 | `epsr <= 0`. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_dim1_fin_well` and `nagf_quad_1d_fin_well`.
 *
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsr - In. The relative accuracy wanted. Above 0.
 * @param npts - Out. The number of evaluations.
 * @param relerr - Out. An estimate of the relative error.
 * @param f - In. The integrand. `f(x)` returns its value.
 * @param nlimit - In. The most evaluations, which is never exceeded. 0 or less means 10000.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @returns The integral.
 * @example
 * {@includeCode ../../docs/examples/d01ahf.js}
 * @public
 * @group Finite range
 */
export function d01ahf(
  a: number,
  b: number,
  epsr: number,
  npts: Ref,
  relerr: Ref,
  f: ScalarFunction,
  nlimit: number,
  ifail: Ref,
): number {
  const exit = new Ifail("d01ahf", ifail);
  requireRef("d01ahf", "npts", npts);
  requireRef("d01ahf", "relerr", relerr);
  const outcome = solveBySubdividing("d01ahf", fromScalar("d01ahf", "f", f), {
    a,
    b,
    epsr,
    nlimit,
  });
  npts.value = outcome.evaluations;
  relerr.value = relativeError(outcome.error, outcome.value);
  exit.report(outcome.trouble, { inaccurate: 1, "bad-behaviour": 2, tolerance: 3 });
  return outcome.value;
}

/**
 * Computes a definite integral, and on request indefinite integrals within its range.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * Patterson's nested rules of 1, 3, 7, … 511 points are applied until two in a row agree. With
 * `iparm` 1 the last rule also gives a Legendre series of `f`, whose last terms must be small too,
 * so counts may differ from NAG's. With `iparm` 2 that series is integrated, without a call of `f`.
 *
 * `alpha` holds a marker, the number of coefficients, the two limits and the coefficients. It may
 * be copied or stored, but NAG's own `alpha` cannot be read.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The rules did not converge. The result is that of the last. |
 * | 2 | `iparm` is not 0, 1 or 2. |
 * | 3 | `iparm` is 2, but `alpha` holds no series. |
 * | 4 | `iparm` is 2, and `a` or `b` is outside the range of the series. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_dim1_indef` and `nagf_quad_1d_indef`.
 *
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param f - In. The integrand. `f(x)` returns its value.
 * @param relacc - In. The relative accuracy wanted. Its sign is ignored.
 * @param absacc - In. The absolute accuracy wanted. Its sign is ignored. If both are 0, `relacc` is
 * taken as `10 * x02ajf()`.
 * @param maxrul - In. The most rules. A value outside 1 to 9 means 9.
 * @param iparm - In. 0 integrates; 1 also stores the series in `alpha`; 2 integrates the stored
 * series from `a` to `b`.
 * @param acc - Out. The size of the difference of the last two rules; 0 if `iparm` is 2.
 * @param ans - Out. The integral.
 * @param n - Out. The number of evaluations.
 * @param alpha - 390 elements: out if `iparm` is 1, and in if it is 2.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01arf.js}
 * @public
 * @group Finite range
 */
export function d01arf(
  a: number,
  b: number,
  f: ScalarFunction,
  relacc: number,
  absacc: number,
  maxrul: number,
  iparm: number,
  acc: Ref,
  ans: Ref,
  n: Ref,
  alpha: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01arf", ifail);
  requireRef("d01arf", "acc", acc);
  requireRef("d01arf", "ans", ans);
  requireRef("d01arf", "n", n);
  const args = { a, b, relacc, absacc, maxrul, iparm, alpha };
  const outcome = solveIndefinite("d01arf", fromScalar("d01arf", "f", f), args);
  ans.value = outcome.value;
  acc.value = outcome.error;
  n.value = outcome.evaluations;
  exit.report(outcome.trouble, { "rule-limit": 1, choice: 2, "no-series": 3, "outside-series": 4 });
}
