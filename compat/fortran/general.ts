// QAGS, under its three forms of callback.
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, fromStoppable, type ScalarFunction } from "../callbacks/functions.js";
import { solveGeneral } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { fromVector, type UserFunction, type VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAGS: the sub-interval with the largest error is halved, under the
 * 10-point Gauss and 21-point Kronrod rules, and the sums are extrapolated. It copes with algebraic
 * and logarithmic singularities at the ends, where `f` is not evaluated.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`. After extrapolation, the result is not the
 * sum of the contributions.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | Extrapolation stopped improving. |
 * | 5 | The integral seems to diverge, or converges very slowly. |
 * | 6 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_bad_vec` and `nagf_quad_1d_fin_bad_vec`.
 *
 * @param f - In. The integrand, at 21 points in each call. `f(x, fv, n)` sets `fv[i]` to the value
 * at `x[i]`.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param w - Out. The sub-intervals, in `lw` elements.
 * @param lw - In. At least 4, and 800 to 2000 suits most problems. It allows `lw / 4`
 * sub-intervals.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the number of sub-intervals.
 * @param liw - In. At least 1. It allows `liw` sub-intervals, so `lw / 4` suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01atf.js}
 * @public
 * @group Finite range
 */
export function d01atf(
  f: VectorFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01atf", ifail), fromVector("d01atf", f), args);
  call.finish(solveGeneral(call, a, b), { size: 6 });
}

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAGS: the sub-interval with the largest error is halved, under the
 * 10-point Gauss and 21-point Kronrod rules, and the sums are extrapolated. It copes with algebraic
 * and logarithmic singularities at the ends, where `f` is not evaluated.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`. After extrapolation, the result is not the
 * sum of the contributions.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | Extrapolation stopped improving. |
 * | 5 | The integral seems to diverge, or converges very slowly. |
 * | 6 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_bad` and `nagf_quad_1d_fin_bad`.
 *
 * @param f - In. The integrand. `f(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param w - Out. The sub-intervals, in `lw` elements.
 * @param lw - In. At least 4, and 800 to 2000 suits most problems. It allows `lw / 4`
 * sub-intervals.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the number of sub-intervals.
 * @param liw - In. At least 1. It allows `liw` sub-intervals, so `lw / 4` suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01ajf.js}
 * @public
 * @group Finite range
 */
export function d01ajf(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01ajf", ifail), fromScalar("d01ajf", "f", f), args);
  call.finish(solveGeneral(call, a, b), { size: 6 });
}

/**
 * The general integrator for a finite range, with a vector callback that takes user data.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAGS: the sub-interval with the largest error is halved, under the
 * 10-point Gauss and 21-point Kronrod rules, and the sums are extrapolated. It copes with algebraic
 * and logarithmic singularities at the ends, where `f` is not evaluated.
 *
 * On exit, with `n = iinfo[0]`, sub-interval `i` runs from `rinfo[i]` to `rinfo[n + i]`. Its error
 * estimate is `rinfo[2 * n + i]` and its contribution is `rinfo[3 * n + i]`. `iinfo[1]` counts the
 * evaluations. `iinfo[2]` is 1 if the result is extrapolated and so not the sum of the
 * contributions, else 0.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | Extrapolation stopped improving. |
 * | 5 | The integral seems to diverge, or converges very slowly. |
 * | 61 | `maxsub < 1`. |
 * | -1 | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nagf_quad_dim1_fin_general` and `nagf_quad_1d_fin_general`.
 *
 * @param f - In. The integrand, at 21 points in each call.
 * `f(x, nx, fv, iflag, iuser, ruser, cpuser)` sets `fv[i]` to the value at `x[i]`, or stops the
 * call by setting `iflag.value` below 0.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param maxsub - In. The most sub-intervals. At least 1, and 200 to 500 suits most problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param rinfo - Out. The sub-intervals, in `4 * maxsub` elements.
 * @param iinfo - Out. The counts, in `max(maxsub, 4)` elements.
 * @param iuser - Any value, handed on to `f`.
 * @param ruser - Any value, handed on to `f`.
 * @param cpuser - Any value, handed on to `f`.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01rjf.js}
 * @public
 * @group Finite range
 */
export function d01rjf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  iuser: Iuser,
  ruser: Ruser,
  cpuser: Cpuser,
  ifail: Ref,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rjf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rjf", ifail), callback, args);
  call.finish(solveGeneral(call, a, b), { size: 61 });
}
