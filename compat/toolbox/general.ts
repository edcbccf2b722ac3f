// QAGS, under its two forms of callback.
import type { BatchIntegrand } from "../../src/common/sampler.js";
import { ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveGeneral } from "../problems/unweighted.js";
import { REALS_EACH, WorkspaceCall } from "../workspaces/workspace.js";
import { type ArrayFunction, fromArrayFunction } from "./callbacks.js";
import { ToolboxExit } from "./exit.js";
import { type NameValuePairs, readOptions } from "./options.js";

/**
 * The outputs of {@link d01at} and {@link d01aj}.
 *
 * @public
 * @group Arguments
 */
export type AdaptiveOutputs = [
  result: number,
  abserr: number,
  w: Float64Array,
  iw: Int32Array,
  ifail: number,
];

const DEFAULT_LW = 800;
const WARNINGS = [1, 2, 3, 4, 5];

function integrate(
  routine: string,
  integrand: BatchIntegrand,
  { a, b, epsabs, epsrel }: Record<"a" | "b" | "epsabs" | "epsrel", number>,
  options: NameValuePairs,
): AdaptiveOutputs {
  const { lw = DEFAULT_LW, liw = Math.trunc(lw / REALS_EACH) } = readOptions(routine, options, [
    "lw",
    "liw",
  ]);
  const [result, abserr] = [ref(), ref()];
  const w = new Float64Array(Math.max(lw, 0));
  const iw = new Int32Array(Math.max(liw, 0));
  const exit = new ToolboxExit(routine, WARNINGS);
  const call = new WorkspaceCall(exit, integrand, {
    epsabs,
    epsrel,
    result,
    abserr,
    w,
    lw,
    iw,
    liw,
  });
  call.finish(solveGeneral(call, a, b), { size: 6 });
  return [result.value, abserr.value, w, iw, exit.ifail];
}

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01atf | d01atf}, and gives the same bits.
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
 * 1 to 5 print a warning and return. 6 throws, unless {@link nag_issue_warnings} is on.
 *
 * Also exported as `nag_quad_1d_fin_bad_vec`.
 *
 * @param f - The integrand, at 21 points in each call. `f(x, n)` returns an array of the `n`
 * values.
 * @param a - The lower limit. Finite.
 * @param b - The upper limit. Finite; it may be below `a`.
 * @param epsabs - The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param options - `"lw"`: at least 4, and 800 by default. `"liw"`: at least 1, and `lw / 4` by
 * default. The most sub-intervals is the smaller of `lw / 4` and `liw`.
 * @returns `[result, abserr, w, iw, ifail]`: the integral, an estimate of its absolute error, the
 * sub-intervals, their number, and 0 or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/toolbox/d01at.js}
 * @public
 * @group Finite range
 */
export function d01at(
  f: ArrayFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  return integrate("d01at", fromArrayFunction("d01at", f), { a, b, epsabs, epsrel }, options);
}

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01ajf | d01ajf}, and gives the same bits.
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
 * 1 to 5 print a warning and return. 6 throws, unless {@link nag_issue_warnings} is on.
 *
 * Also exported as `nag_quad_1d_fin_bad`.
 *
 * @param f - The integrand. `f(x)` returns its value.
 * @param a - The lower limit. Finite.
 * @param b - The upper limit. Finite; it may be below `a`.
 * @param epsabs - The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param options - `"lw"`: at least 4, and 800 by default. `"liw"`: at least 1, and `lw / 4` by
 * default. The most sub-intervals is the smaller of `lw / 4` and `liw`.
 * @returns `[result, abserr, w, iw, ifail]`: the integral, an estimate of its absolute error, the
 * sub-intervals, their number, and 0 or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/toolbox/d01aj.js}
 * @public
 * @group Finite range
 */
export function d01aj(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  return integrate("d01aj", fromScalar("d01aj", "f", f), { a, b, epsabs, epsrel }, options);
}
