// Weights with a singularity: at the ends, or at a pole.
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveCauchy, solveEndWeighted } from "../problems/weighted.js";
import { type Budget, WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { LOGARITHM_KEYS } from "./keys.js";

/** The range is halved before the first rule is applied. */
const TWO_HALVES: Budget = {
  reservedReals: 0,
  reservedIntegers: 0,
  integersEach: 1,
  leastSegments: 2,
};

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * ```math
 * I = \int_a^b g(x)\,(x-a)^{\alpha}\,(b-x)^{\beta}\,v(x)\,dx
 * ```
 *
 * The method is QUADPACK's QAWSE: bisection, with modified Clenshaw–Curtis rules of degree 12 and
 * 24 next to a singular end, and the 7-point Gauss and 15-point Kronrod rules elsewhere. `g` is
 * evaluated at a singular end, and must be finite there.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | `a`, `b`, `alfa`, `beta` or `key` breaks its constraint. |
 * | 5 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_wsing` and `nagf_quad_1d_fin_wsing`.
 *
 * @param g - In. The integrand without the weight. `g(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite, and above `a`.
 * @param alfa - In. The exponent α. Above -1.
 * @param beta - In. The exponent β. Above -1.
 * @param key - In. The factor v: 1 is none, 2 is ln(x - a), 3 is ln(b - x), and 4 is both.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param w - Out. The sub-intervals, in `lw` elements.
 * @param lw - In. At least 8, and 800 to 2000 suits most problems. It allows `lw / 4`
 * sub-intervals.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the number of sub-intervals.
 * @param liw - In. At least 2. It allows `liw` sub-intervals, so `lw / 4` suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01apf.js}
 * @public
 * @group Weighted integrands
 */
export function d01apf(
  g: ScalarFunction,
  a: number,
  b: number,
  alfa: number,
  beta: number,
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
  const call = new WorkspaceCall(
    new Ifail("d01apf", ifail),
    fromScalar("d01apf", "g", g),
    args,
    TWO_HALVES,
  );
  call.finish(solveEndWeighted(call, { a, b, alfa, beta, key }, LOGARITHM_KEYS), {
    limits: 4,
    exponent: 4,
    choice: 4,
    size: 5,
  });
}

/**
 * Computes a Cauchy principal value.
 *
 * ```math
 * I = \mathrm{P.V.} \int_a^b \frac{g(x)}{x-c}\,dx
 * ```
 *
 * The method is QUADPACK's QAWC: bisection that keeps clear of `c`, with modified Clenshaw–Curtis
 * rules near it, and the 7-point Gauss and 15-point Kronrod rules elsewhere. `g` may be evaluated
 * at `a` and `b`.
 *
 * On exit, with `n = iw[0]`, sub-interval `i` runs from `w[i]` to `w[n + i]`. Its error estimate is
 * `w[2 * n + i]` and its contribution is `w[3 * n + i]`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on sub-intervals was reached. The result is the best found, as with all warnings. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | The integrand behaves too badly near some point. Or it is not finite, and the result is NaN. |
 * | 4 | `c` equals `a` or `b`. |
 * | 5 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_wcauchy` and `nagf_quad_1d_fin_wcauchy`.
 *
 * @param g - In. The integrand without the weight. `g(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param c - In. The pole. It may be outside the range, but not at an end.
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
 * {@includeCode ../../docs/examples/d01aqf.js}
 * @public
 * @group Weighted integrands
 */
export function d01aqf(
  g: ScalarFunction,
  a: number,
  b: number,
  c: number,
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
  const call = new WorkspaceCall(new Ifail("d01aqf", ifail), fromScalar("d01aqf", "g", g), args);
  call.finish(solveCauchy(call, a, b, c), { pole: 4, size: 5 });
}
