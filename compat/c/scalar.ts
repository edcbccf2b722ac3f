// The unweighted adaptive functions with a scalar callback.
import type { RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import {
  HIGHEST_KEY,
  solveGeneral,
  solveInfinite,
  solveOscillating,
  solveWithBreaks,
} from "../problems/unweighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import {
  NE_2_INT_ARG_LE,
  NE_BAD_PARAM,
  NE_INT_ARG_LT,
  NE_QUAD_BAD_SUBDIV,
  NE_QUAD_BAD_SUBDIV_INTS,
  NE_QUAD_BRKPTS_INVAL,
} from "./codes.js";
import { Nag_Infinite } from "./enums.js";
import { Fail } from "./fail.js";
import { BOUND_INTERVAL } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01ajf | d01ajf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1`. |
 *
 * Also exported as `nag_1d_quad_gen_1`.
 *
 * @param f - In. The integrand. `f(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param max_num_subint - In. The most sub-intervals. At least 1, and 200 to 500 suits most
 * problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qp - Out. The sub-intervals and the counts. Make it with {@link nagQuadProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01sjc.js}
 * @public
 * @group Finite range
 */
export function d01sjc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, max_num_subint, result, abserr, qp };
  const integrand = fromScalarCallback("d01sjc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01sjc", fail), integrand, args);
  call.finish(solveGeneral(call, a, b), { size: NE_INT_ARG_LT });
}

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01akf | d01akf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1`. |
 *
 * Also exported as `nag_1d_quad_osc_1` and `nag_quad_dim1_osc`.
 *
 * @param f - In. The integrand. `f(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param max_num_subint - In. The most sub-intervals. At least 1, and 200 to 500 suits most
 * problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qp - Out. The sub-intervals and the counts. Make it with {@link nagQuadProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01skc.js}
 * @public
 * @group Finite range
 */
export function d01skc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, max_num_subint, result, abserr, qp };
  const integrand = fromScalarCallback("d01skc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01skc", fail), integrand, args);
  call.finish(solveOscillating(call, a, b, HIGHEST_KEY), {
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}

/**
 * Integrates over a finite range with known trouble spots, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01alf | d01alf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1` or `nbrkpts < 0`. |
 * | `NE_2_INT_ARG_LE` | `max_num_subint <= nbrkpts`. |
 * | `NE_QUAD_BRKPTS_INVAL` | A break-point is outside the range. |
 *
 * Also exported as `nag_1d_quad_brkpts_1` and `nag_quad_dim1_fin_brkpts_threadsafe`.
 *
 * @param f - In. The integrand. `f(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param nbrkpts - In. The number of break-points. At least 0.
 * @param brkpts - In. The `nbrkpts` break-points, from `a` to `b` inclusive. They may be in any
 * order, and may repeat.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param max_num_subint - In. The most sub-intervals. Above `nbrkpts`.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qp - Out. The sub-intervals and the counts. Make it with {@link nagQuadProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01slc.js}
 * @public
 * @group Finite range
 */
export function d01slc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  nbrkpts: number,
  brkpts: RealInput,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  requireInteger("d01slc", "nbrkpts", nbrkpts);
  const names = ["nbrkpts", "brkpts"] as const;
  const breaks = { count: nbrkpts, points: brkpts, names, leastSegments: nbrkpts + 1 };
  const args = { epsabs, epsrel, max_num_subint, result, abserr, qp };
  const integrand = fromScalarCallback("d01slc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01slc", fail), integrand, args);
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": NE_INT_ARG_LT,
    "too-many-breaks": NE_2_INT_ARG_LE,
    "break-outside": NE_QUAD_BRKPTS_INVAL,
    size: NE_INT_ARG_LT,
  });
}

/**
 * Integrates over an infinite range, with a scalar callback.
 *
 * ```math
 * I = \int_{\mathrm{bound}}^{\infty} f(x)\,dx, \quad \int_{-\infty}^{\mathrm{bound}} f(x)\,dx \quad\text{or}\quad \int_{-\infty}^{\infty} f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01amf | d01amf}, and gives the same bits. Unlike
 * there, the kind of range comes before the bound. `qp` describes the mapped variable.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_QUAD_BAD_SUBDIV_INTS` | On the whole line, the integrand behaves too badly near some x or -x. |
 * | `NE_BAD_PARAM` | `boundinf` is not one of the three. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1`. |
 *
 * Also exported as `nag_1d_quad_inf_1` and `nag_quad_dim1_quad_inf_1`.
 *
 * @param f - In. The integrand. `f(x, comm)` returns its value.
 * @param boundinf - In. The range: {@link Nag_UpperSemiInfinite}, {@link Nag_LowerSemiInfinite} or
 * {@link Nag_Infinite}.
 * @param bound - In. The finite end. Not used on the whole line.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param max_num_subint - In. The most sub-intervals. At least 1, and 200 to 500 suits most
 * problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qp - Out. The sub-intervals and the counts. Make it with {@link nagQuadProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01smc.js}
 * @public
 * @group Infinite range
 */
export function d01smc<Comm>(
  f: ScalarCallback<Comm>,
  boundinf: number,
  bound: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, max_num_subint, result, abserr, qp };
  const integrand = fromScalarCallback("d01smc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01smc", fail), integrand, args);
  const outcome = solveInfinite(call, bound, boundinf, BOUND_INTERVAL);
  // A NaN has one known place. Other trouble on the whole line may be at x or at -x.
  const isMirrored = boundinf === Nag_Infinite && !Number.isNaN(outcome.value);
  call.finish(outcome, {
    "bad-behaviour": isMirrored ? NE_QUAD_BAD_SUBDIV_INTS : NE_QUAD_BAD_SUBDIV,
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}
