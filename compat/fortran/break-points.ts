// QAGP, under its two forms of callback.
import type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, fromStoppable, type ScalarFunction } from "../callbacks/functions.js";
import { BREAK_NAMES, solveWithBreaks } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a finite range with known trouble spots, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAGP: that of {@link d01ajf}, started from the sub-intervals between the
 * break-points. Put one at each singularity or jump; `f` is not evaluated there.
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
 * | 6 | `npts` is negative or exceeds the sub-intervals allowed, or a break-point is outside the range. |
 * | 7 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_sing` and `nagf_quad_1d_fin_sing`.
 *
 * @param f - In. The integrand. `f(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param npts - In. The number of break-points. At least 0.
 * @param points - In. The `npts` break-points, from `a` to `b` inclusive. They may be in any order,
 * and may repeat.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param w - Out. The sub-intervals, in `lw` elements.
 * @param lw - In. At least `2 * npts + 8`. It allows `(lw - 2 * npts - 4) / 4` sub-intervals.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the number of sub-intervals.
 * @param liw - In. At least `npts + 4`. It allows `(liw - npts - 2) / 2` sub-intervals, so `lw / 2`
 * suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01alf.js}
 * @public
 * @group Finite range
 */
export function d01alf(
  f: ScalarFunction,
  a: number,
  b: number,
  npts: number,
  points: RealInput,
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
  requireInteger("d01alf", "npts", npts);
  const budget = {
    reservedReals: 2 * npts + 4,
    reservedIntegers: npts + 2,
    integersEach: 2,
    leastSegments: 1,
  };
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: npts };
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(
    new Ifail("d01alf", ifail),
    fromScalar("d01alf", "f", f),
    args,
    budget,
  );
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": 6,
    "too-many-breaks": 6,
    "break-outside": 6,
    size: 7,
  });
}

/**
 * Integrates over a finite range with known trouble spots, with a vector callback that takes user
 * data.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAGP: that of {@link d01ajf}, started from the sub-intervals between the
 * break-points. Put one at each singularity or jump; `f` is not evaluated there.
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
 * | 41 | `npts < 0`. |
 * | 51 | A break-point is outside the range. |
 * | 81 | `maxsub < 1`. |
 * | -1 | `f` set `iflag` below 0. The outputs hold the results so far. |
 *
 * Also exported as `nagf_quad_dim1_fin_brkpts` and `nagf_quad_1d_fin_brkpts`.
 *
 * @param f - In. The integrand, at 21 points in each call.
 * `f(x, nx, fv, iflag, iuser, ruser, cpuser)` sets `fv[i]` to the value at `x[i]`, or stops the
 * call by setting `iflag.value` below 0.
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
 * @param iuser - Any value, handed on to `f`.
 * @param ruser - Any value, handed on to `f`.
 * @param cpuser - Any value, handed on to `f`.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01rlf.js}
 * @public
 * @group Finite range
 */
export function d01rlf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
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
  iuser: Iuser,
  ruser: Ruser,
  cpuser: Cpuser,
  ifail: Ref,
): void {
  requireInteger("d01rlf", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rlf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rlf", ifail), callback, args, npts);
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": 41,
    "too-many-breaks": 41,
    "break-outside": 51,
    size: 81,
  });
}
