// Cosine and sine weights.
import { requireInteger, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast } from "../exits/trouble.js";
import { solveFourierTail } from "../problems/fourier-tail.js";
import { solveFourier } from "../problems/weighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import {
  NE_BAD_PARAM,
  NE_INT_ARG_LT,
  NE_QUAD_BAD_SUBDIV_INT,
  NE_QUAD_EXTRAPL_INT,
  NE_QUAD_MAX_INT,
} from "./codes.js";
import { Fail } from "./fail.js";
import { TRIG_TRANSFORM } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import { type Nag_QuadProgress, type Nag_QuadSubProgress, requireProgress } from "./progress.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * ```math
 * I = \int_a^b g(x)\cos(\omega x)\,dx \quad\text{or}\quad \int_a^b g(x)\sin(\omega x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01anf | d01anf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_QUAD_ROUNDOFF_EXTRAPL` | Extrapolation stopped improving. |
 * | `NE_QUAD_NO_CONV` | The integral seems to diverge, or converges very slowly. |
 * | `NE_BAD_PARAM` | `wt_func` is not one of the two. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1`. |
 *
 * Also exported as `nag_1d_quad_wt_trig_1`.
 *
 * @param g - In. The integrand without the weight. `g(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param omega - In. The frequency ω.
 * @param wt_func - In. The weight: {@link Nag_Cosine} or {@link Nag_Sine}.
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
 * {@includeCode ../../docs/examples/c/d01snc.js}
 * @public
 * @group Weighted integrands
 */
export function d01snc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  b: number,
  omega: number,
  wt_func: number,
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
  const integrand = fromScalarCallback("d01snc", "g", g, comm);
  const call = new ProgressCall(new Fail("d01snc", fail), integrand, args);
  call.finish(solveFourier(call, { a, b, omega, key: wt_func }, TRIG_TRANSFORM), {
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * ```math
 * I = \int_a^{\infty} g(x)\cos(\omega x)\,dx \quad\text{or}\quad \int_a^{\infty} g(x)\sin(\omega x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01asf | d01asf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_BAD_SUBDIV_INT` | A cycle fell short of its tolerance; see `qpsub.interval_flag`. |
 * | `NE_QUAD_MAX_INT` | The limit on cycles was reached. |
 * | `NE_QUAD_EXTRAPL_INT` | Extrapolation over the cycles fell short. |
 * | `NE_QUAD_BAD_SUBDIV` | `g` is not finite, and the result is NaN. |
 * | `NE_BAD_PARAM` | `wt_func` is not one of the two. |
 * | `NE_INT_ARG_LT` | `maxintervals < 3` or `maxsubint_per_int < 1`. |
 *
 * With ω = 0, the warnings are those of {@link d01smc}.
 *
 * Also exported as `nag_1d_quad_inf_wt_trig_1` and `nag_quad_dim1_quad_inf_wt_trig_1`.
 *
 * @param g - In. The integrand without the weight. `g(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param omega - In. The frequency ω.
 * @param wt_func - In. The weight: {@link Nag_Cosine} or {@link Nag_Sine}.
 * @param maxintervals - In. The most cycles. At least 3, and 50 suits most problems.
 * @param maxsubint_per_int - In. The most sub-intervals in a cycle. At least 1.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qpsub - Out. The cycles and the counts. Make it with {@link nagQuadSubProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01ssc.js}
 * @public
 * @group Weighted integrands
 */
export function d01ssc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  omega: number,
  wt_func: number,
  maxintervals: number,
  maxsubint_per_int: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  qpsub: Nag_QuadSubProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail("d01ssc", fail);
  requireInteger("d01ssc", "maxsubint_per_int", maxsubint_per_int);
  requireRef("d01ssc", "result", result);
  requireRef("d01ssc", "abserr", abserr);
  requireProgress("d01ssc", "qpsub", qpsub);
  const outcome = solveFourierTail("d01ssc", {
    integrand: fromScalarCallback("d01ssc", "g", g, comm),
    a,
    omega,
    key: wt_func,
    menu: TRIG_TRANSFORM,
    epsabs,
    maxCycles: ["maxintervals", maxintervals],
    maxSegments: maxsubint_per_int,
    shortage: atLeast("size", "maxsubint_per_int", maxsubint_per_int, 1),
  });
  const { cycles } = outcome;
  result.value = outcome.value;
  abserr.value = outcome.error;
  qpsub.intervals = cycles.length;
  qpsub.fun_count = outcome.evaluations;
  qpsub.subints_per_interval = outcome.segments;
  qpsub.interval_error = Float64Array.from(cycles, (cycle) => cycle.error);
  qpsub.interval_result = Float64Array.from(cycles, (cycle) => cycle.value);
  qpsub.interval_flag = Int32Array.from(cycles, (cycle) => cycle.flag);
  exit.report(outcome.trouble, {
    choice: NE_BAD_PARAM,
    "cycle-count": NE_INT_ARG_LT,
    size: NE_INT_ARG_LT,
    "cycle-trouble": NE_QUAD_BAD_SUBDIV_INT,
    "cycle-limit": NE_QUAD_MAX_INT,
    "series-stalled": NE_QUAD_EXTRAPL_INT,
  });
}
