// QAG, under its three forms of callback.
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, fromStoppable, type ScalarFunction } from "../callbacks/functions.js";
import { HIGHEST_KEY, solveOscillating } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { fromVector, type UserFunction, type VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAG: the sub-interval with the largest error is halved, under the
 * 30-point Gauss and 61-point Kronrod rules. There is no extrapolation, so singularities are better
 * left to {@link d01ajf}.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_osc` and `nagf_quad_1d_fin_osc`.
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
 * {@includeCode ../../docs/examples/d01akf.js}
 * @public
 * @group Finite range
 */
export function d01akf(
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
  const call = new WorkspaceCall(new Ifail("d01akf", ifail), fromScalar("d01akf", "f", f), args);
  call.finish(solveOscillating(call, a, b, HIGHEST_KEY), { choice: 4, size: 4 });
}

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAG: the sub-interval with the largest error is halved, under a
 * Gauss–Kronrod pair of your choice. There is no extrapolation, so singularities are better left to
 * {@link d01ajf}.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | `key` is not from 1 to 6. |
 * | 5 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_osc_vec` and `nagf_quad_1d_fin_osc_vec`.
 *
 * @param f - In. The integrand, at all of the rule's points in each call. `f(x, fv, n)` sets
 * `fv[i]` to the value at `x[i]`.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param key - In. The rule: 1 to 6 select 15, 21, 31, 41, 51 and 61 points. High orders suit
 * oscillation.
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
 * {@includeCode ../../docs/examples/d01auf.js}
 * @public
 * @group Finite range
 */
export function d01auf(
  f: VectorFunction,
  a: number,
  b: number,
  key: number,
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
  const call = new WorkspaceCall(new Ifail("d01auf", ifail), fromVector("d01auf", f), args);
  call.finish(solveOscillating(call, a, b, key), { choice: 4, size: 5 });
}

/**
 * Integrates an oscillating function over a finite range, with a vector callback that takes user
 * data.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAG: the sub-interval with the largest error is halved, under a
 * Gauss–Kronrod pair of your choice. There is no extrapolation, so singularities are better left to
 * {@link d01ajf}.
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
 * | 41 | `key` is not from 1 to 6. |
 * | 71 | `maxsub < 1`. |
 * | -1 | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nagf_quad_dim1_fin_osc_fn` and `nagf_quad_1d_fin_osc_fn`.
 *
 * @param f - In. The integrand, at all of the rule's points in each call.
 * `f(x, nx, fv, iflag, iuser, ruser, cpuser)` sets `fv[i]` to the value at `x[i]`, or stops the
 * call by setting `iflag.value` below 0.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param key - In. The rule: 1 to 6 select 15, 21, 31, 41, 51 and 61 points. High orders suit
 * oscillation.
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
 * {@includeCode ../../docs/examples/d01rkf.js}
 * @public
 * @group Finite range
 */
export function d01rkf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  a: number,
  b: number,
  key: number,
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
  const callback = fromStoppable("d01rkf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rkf", ifail), callback, args);
  call.finish(solveOscillating(call, a, b, key), { choice: 41, size: 71 });
}
