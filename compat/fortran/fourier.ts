// Cosine and sine weights.
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveFourierTail } from "../problems/fourier-tail.js";
import { solveFourier } from "../problems/weighted.js";
import {
  type Budget,
  requireWorkspace,
  segmentsIn,
  shortage,
  WorkspaceCall,
} from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { WAVE_KEYS } from "./keys.js";

/** NAG's iw holds a rank and a depth for each sub-interval. */
const TWO_INTEGERS_EACH: Budget = {
  reservedReals: 0,
  reservedIntegers: 0,
  integersEach: 2,
  leastSegments: 1,
};

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * ```math
 * I = \int_a^b g(x)\cos(\omega x)\,dx \quad\text{or}\quad \int_a^b g(x)\sin(\omega x)\,dx
 * ```
 *
 * The method is QUADPACK's QAWO: bisection with extrapolation. A sub-interval of more than 4
 * radians gets modified Clenshaw–Curtis rules, whose cost does not grow with ω. `g` may be
 * evaluated at `a` and `b`.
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
 * | 6 | `key` is not 1 or 2. |
 * | 7 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_fin_wtrig` and `nagf_quad_1d_fin_wtrig`.
 *
 * @param g - In. The integrand without the weight. `g(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param omega - In. The frequency ω.
 * @param key - In. The weight: 1 is cos(ωx), and 2 is sin(ωx).
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param w - Out. The sub-intervals, in `lw` elements.
 * @param lw - In. At least 4, and 800 to 2000 suits most problems. It allows `lw / 4`
 * sub-intervals.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the number of sub-intervals.
 * @param liw - In. At least 2. It allows `liw / 2` sub-intervals, so `lw / 2` suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01anf.js}
 * @public
 * @group Weighted integrands
 */
export function d01anf(
  g: ScalarFunction,
  a: number,
  b: number,
  omega: number,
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
    new Ifail("d01anf", ifail),
    fromScalar("d01anf", "g", g),
    args,
    TWO_INTEGERS_EACH,
  );
  call.finish(solveFourier(call, { a, b, omega, key }, WAVE_KEYS), { choice: 6, size: 7 });
}

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * ```math
 * I = \int_a^{\infty} g(x)\cos(\omega x)\,dx \quad\text{or}\quad \int_a^{\infty} g(x)\sin(\omega x)\,dx
 * ```
 *
 * The method is QUADPACK's QAWFE. The range is cut into cycles of length
 * `(2 * floor(|ω|) + 1) * π / |ω|`, each is integrated as by {@link d01anf}, and their series is
 * extrapolated. `g` may be evaluated at `a`. With ω = 0, the cosine integral is that of
 * {@link d01amf} and the sine integral is 0.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 to 5 | With ω = 0, as in {@link d01amf}. |
 * | 3 | With any ω: `g` is not finite, and the result is NaN. |
 * | 6 | `key` is not 1 or 2, or `limlst < 3`. |
 * | 7 | A cycle fell short of its tolerance; see `ierlst`. |
 * | 8 | The limit on cycles was reached. |
 * | 9 | Extrapolation over the cycles fell short. |
 * | 10 | `lw` or `liw` is too small. |
 *
 * Also exported as `nagf_quad_dim1_inf_wtrig` and `nagf_quad_1d_inf_wtrig`.
 *
 * @param g - In. The integrand without the weight. `g(x)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param omega - In. The frequency ω.
 * @param key - In. The weight: 1 is cos(ωx), and 2 is sin(ωx).
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param limlst - In. The most cycles. At least 3, and 50 suits most problems.
 * @param lst - Out. The number of cycles used.
 * @param erlst - Out. The error estimate of each cycle, in `limlst` elements.
 * @param rslst - Out. The integral over each cycle, in `limlst` elements.
 * @param ierlst - Out. For each cycle, the ifail that {@link d01anf} would give, in `limlst`
 * elements.
 * @param w - `lw` elements, which are left as they are.
 * @param lw - In. At least 4. It allows `lw / 4` sub-intervals in each cycle.
 * @param iw - Out. `liw` elements, of which `iw[0]` is the most sub-intervals in one cycle.
 * @param liw - In. At least 2. It allows `liw / 2` sub-intervals, so `lw / 2` suits.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01asf.js}
 * @public
 * @group Weighted integrands
 */
export function d01asf(
  g: ScalarFunction,
  a: number,
  omega: number,
  key: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  limlst: number,
  lst: Ref,
  erlst: RealArray,
  rslst: RealArray,
  ierlst: IntegerArray,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const exit = new Ifail("d01asf", ifail);
  const integrand = fromScalar("d01asf", "g", g);
  const workspace = { w, lw, iw, liw };
  requireRef("d01asf", "result", result);
  requireRef("d01asf", "abserr", abserr);
  requireRef("d01asf", "lst", lst);
  requireInteger("d01asf", "limlst", limlst);
  requireReals("d01asf", "erlst", erlst, limlst);
  requireReals("d01asf", "rslst", rslst, limlst);
  requireIntegers("d01asf", "ierlst", ierlst, limlst);
  requireWorkspace("d01asf", workspace);
  const outcome = solveFourierTail("d01asf", {
    integrand,
    a,
    omega,
    key,
    menu: WAVE_KEYS,
    epsabs,
    maxCycles: ["limlst", limlst],
    maxSegments: segmentsIn(workspace, TWO_INTEGERS_EACH),
    shortage: shortage(workspace, TWO_INTEGERS_EACH),
  });
  result.value = outcome.value;
  abserr.value = outcome.error;
  lst.value = outcome.cycles.length;
  outcome.cycles.forEach((cycle, k) => {
    rslst[k] = cycle.value;
    erlst[k] = cycle.error;
    ierlst[k] = cycle.flag;
  });
  if (outcome.cycles.length > 0) iw[0] = outcome.segments;
  exit.report(outcome.trouble, {
    choice: 6,
    "cycle-count": 6,
    "cycle-trouble": 7,
    "cycle-limit": 8,
    "series-stalled": 9,
    size: 10,
  });
}
