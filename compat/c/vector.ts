// The adaptive functions with a vector callback.
import type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import {
  BREAK_NAMES,
  INF,
  solveGeneral,
  solveInfinite,
  solveOscillating,
  solveWithBreaks,
} from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { VectorCallback } from "./callbacks.js";
import { NE_BAD_PARAM, NE_INT, NE_QUAD_BRKPTS_INVAL } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01rjf | d01rjf}, and gives the same bits.
 *
 * On exit, with `n = iinfo[0]`, sub-interval `i` runs from `rinfo[i]` to `rinfo[n + i]`. Its error
 * estimate is `rinfo[2 * n + i]` and its contribution is `rinfo[3 * n + i]`. `iinfo[1]` counts the
 * evaluations. `iinfo[2]` is 1 if the result is extrapolated and so not the sum of the
 * contributions, else 0.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_INT` | `maxsub < 1`. |
 * | `NE_USER_STOP` | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nag_quad_dim1_fin_general`.
 *
 * @param f - In. The integrand, at 21 points in each call. `f(x, nx, fv, iflag, comm)` sets `fv[i]`
 * to the value at `x[i]`, or stops the call by setting `iflag.value` below 0.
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
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01rjc.js}
 * @public
 * @group Finite range
 */
export function d01rjc<Comm>(
  f: VectorCallback<Comm>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rjc", f, comm);
  const call = new InfoCall(new Fail("d01rjc", fail), callback, args);
  call.finish(solveGeneral(call, a, b), { size: NE_INT });
}

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01rkf | d01rkf}, and gives the same bits.
 *
 * On exit, with `n = iinfo[0]`, sub-interval `i` runs from `rinfo[i]` to `rinfo[n + i]`. Its error
 * estimate is `rinfo[2 * n + i]` and its contribution is `rinfo[3 * n + i]`. `iinfo[1]` counts the
 * evaluations. `iinfo[2]` is 1 if the result is extrapolated and so not the sum of the
 * contributions, else 0.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_INT` | `key` is not from 1 to 6, or `maxsub < 1`. |
 * | `NE_USER_STOP` | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nag_quad_dim1_fin_osc_fn`.
 *
 * @param f - In. The integrand, at all of the rule's points in each call.
 * `f(x, nx, fv, iflag, comm)` sets `fv[i]` to the value at `x[i]`, or stops the call by setting
 * `iflag.value` below 0.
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
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01rkc.js}
 * @public
 * @group Finite range
 */
export function d01rkc<Comm>(
  f: VectorCallback<Comm>,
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
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rkc", f, comm);
  const call = new InfoCall(new Fail("d01rkc", fail), callback, args);
  call.finish(solveOscillating(call, a, b, key), { choice: NE_INT, size: NE_INT });
}

/**
 * Integrates over a finite range with known trouble spots, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01rlf | d01rlf}, and gives the same bits.
 *
 * On exit, with `n = iinfo[0]`, sub-interval `i` runs from `rinfo[i]` to `rinfo[n + i]`. Its error
 * estimate is `rinfo[2 * n + i]` and its contribution is `rinfo[3 * n + i]`. `iinfo[1]` counts the
 * evaluations. `iinfo[2]` is 1 if the result is extrapolated and so not the sum of the
 * contributions, else 0.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_INT` | `npts < 0` or `maxsub < 1`. |
 * | `NE_QUAD_BRKPTS_INVAL` | A break-point is outside the range. |
 * | `NE_USER_STOP` | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nag_quad_dim1_fin_brkpts`.
 *
 * @param f - In. The integrand, at 21 points in each call. `f(x, nx, fv, iflag, comm)` sets `fv[i]`
 * to the value at `x[i]`, or stops the call by setting `iflag.value` below 0.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param npts - In. The number of break-points. At least 0.
 * @param points - In. The `npts` break-points, from `a` to `b` inclusive. They may be in any order,
 * and may repeat.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param maxsub - In. The most sub-intervals. At least 1, and 200 to 500 suits most problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param rinfo - Out. The sub-intervals, in `4 * max(maxsub, npts) + npts + 6` elements.
 * @param iinfo - Out. The counts, in `2 * max(maxsub, npts) + npts + 4` elements.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01rlc.js}
 * @public
 * @group Finite range
 */
export function d01rlc<Comm>(
  f: VectorCallback<Comm>,
  a: number,
  b: number,
  npts: number,
  points: RealInput,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  comm: Comm,
  fail: NagError | null,
): void {
  requireInteger("d01rlc", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rlc", f, comm);
  const call = new InfoCall(new Fail("d01rlc", fail), callback, args, npts);
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": NE_INT,
    "too-many-breaks": NE_INT,
    "break-outside": NE_QUAD_BRKPTS_INVAL,
    size: NE_INT,
  });
}

/**
 * Integrates over an infinite range, with a vector callback.
 *
 * ```math
 * I = \int_{\mathrm{bound}}^{\infty} f(x)\,dx, \quad \int_{-\infty}^{\mathrm{bound}} f(x)\,dx \quad\text{or}\quad \int_{-\infty}^{\infty} f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01rmf | d01rmf}, and gives the same bits. `rinfo`
 * describes the mapped variable.
 *
 * On exit, with `n = iinfo[0]`, sub-interval `i` runs from `rinfo[i]` to `rinfo[n + i]`. Its error
 * estimate is `rinfo[2 * n + i]` and its contribution is `rinfo[3 * n + i]`. `iinfo[1]` counts the
 * evaluations. `iinfo[2]` is 1 if the result is extrapolated and so not the sum of the
 * contributions, else 0.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_BAD_PARAM` | `inf` is not -1, 1 or 2. |
 * | `NE_INT` | `maxsub < 1`. |
 * | `NE_USER_STOP` | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nag_quad_dim1_inf_general`.
 *
 * @param f - In. The integrand, at 15 points in each call. `f(x, nx, fv, iflag, comm)` sets `fv[i]`
 * to the value at `x[i]`, or stops the call by setting `iflag.value` below 0.
 * @param bound - In. The finite end. Not used if `inf` is 2.
 * @param inf - In. The range: 1 is [bound, ∞), -1 is (-∞, bound], and 2 is the whole line.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param maxsub - In. The most sub-intervals. At least 1, and 200 to 500 suits most problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param rinfo - Out. The sub-intervals, in `4 * maxsub` elements.
 * @param iinfo - Out. The counts, in `max(maxsub, 4)` elements.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01rmc.js}
 * @public
 * @group Infinite range
 */
export function d01rmc<Comm>(
  f: VectorCallback<Comm>,
  bound: number,
  inf: number,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rmc", f, comm);
  const call = new InfoCall(new Fail("d01rmc", fail), callback, args);
  call.finish(solveInfinite(call, bound, inf, INF), { choice: NE_BAD_PARAM, size: NE_INT });
}
