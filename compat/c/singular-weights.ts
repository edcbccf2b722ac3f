// Weights with a singularity: at the ends, or at a pole.
import type { Ref } from "../arguments/ref.js";
import { solveCauchy, solveEndWeighted } from "../problems/weighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import {
  NE_2_REAL_ARG_EQ,
  NE_2_REAL_ARG_LE,
  NE_BAD_PARAM,
  NE_INT_ARG_LT,
  NE_REAL_ARG_LE,
} from "./codes.js";
import { Fail } from "./fail.js";
import { QUAD_WEIGHT } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * ```math
 * I = \int_a^b g(x)\,(x-a)^{\alpha}\,(b-x)^{\beta}\,v(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01apf | d01apf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_2_REAL_ARG_LE` | `b <= a`. |
 * | `NE_REAL_ARG_LE` | `alfa` or `beta` is not above -1. |
 * | `NE_BAD_PARAM` | `wt_func` is not one of the four. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 2`. |
 *
 * Also exported as `nag_1d_quad_wt_alglog_1` and `nag_quad_dim1_quad_wt_alglog_1`.
 *
 * @param g - In. The integrand without the weight. `g(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite, and above `a`.
 * @param alfa - In. The exponent α. Above -1.
 * @param beta - In. The exponent β. Above -1.
 * @param wt_func - In. The factor v: {@link Nag_Alg}, {@link Nag_Alg_loga}, {@link Nag_Alg_logb} or
 * {@link Nag_Alg_loga_logb}.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param max_num_subint - In. The most sub-intervals. At least 2, and 200 to 500 suits most
 * problems.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param qp - Out. The sub-intervals and the counts. Make it with {@link nagQuadProgress}.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01spc.js}
 * @public
 * @group Weighted integrands
 */
export function d01spc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  b: number,
  alfa: number,
  beta: number,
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
  const integrand = fromScalarCallback("d01spc", "g", g, comm);
  const call = new ProgressCall(new Fail("d01spc", fail), integrand, args, 2);
  call.finish(solveEndWeighted(call, { a, b, alfa, beta, key: wt_func }, QUAD_WEIGHT), {
    limits: NE_2_REAL_ARG_LE,
    exponent: NE_REAL_ARG_LE,
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}

/**
 * Computes a Cauchy principal value.
 *
 * ```math
 * I = \mathrm{P.V.} \int_a^b \frac{g(x)}{x-c}\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01aqf | d01aqf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_MAX_SUBDIV` | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | `NE_QUAD_ROUNDOFF_TOL` | Round-off keeps the tolerance out of reach. |
 * | `NE_QUAD_BAD_SUBDIV` | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | `NE_2_REAL_ARG_EQ` | `c` equals `a` or `b`. |
 * | `NE_INT_ARG_LT` | `max_num_subint < 1`. |
 *
 * Also exported as `nag_1d_quad_wt_cauchy_1` and `nag_quad_dim1_quad_wt_cauchy_1`.
 *
 * @param g - In. The integrand without the weight. `g(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param c - In. The pole. It may be outside the range, but not at an end.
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
 * {@includeCode ../../docs/examples/c/d01sqc.js}
 * @public
 * @group Weighted integrands
 */
export function d01sqc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  b: number,
  c: number,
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
  const integrand = fromScalarCallback("d01sqc", "g", g, comm);
  const call = new ProgressCall(new Fail("d01sqc", fail), integrand, args);
  call.finish(solveCauchy(call, a, b, c), { pole: NE_2_REAL_ARG_EQ, size: NE_INT_ARG_LT });
}
