import type { Ref } from "../arguments/ref.js";
import { solveSmooth } from "../problems/smooth.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";

/**
 * Integrates a smooth function over a finite range, without subdividing.
 *
 * ```math
 * I = \int_a^b f(x)\,dx
 * ```
 *
 * The method is that of {@link quadrature-d01!d01bdf | d01bdf}, and gives the same bits. There is
 * no `fail`. The call has failed if `abserr > max(epsabs, epsrel * |result|)`, or if the result is
 * NaN.
 *
 * Also exported as `nag_quad_1d_fin_smooth` and `nag_quad_dim1_fin_smooth`.
 *
 * @param f - In. The integrand. `f(x, comm)` returns its value.
 * @param a - In. The lower limit. Finite.
 * @param b - In. The upper limit. Finite; it may be below `a`.
 * @param epsabs - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsrel - In. The relative accuracy wanted. Its sign is ignored. Meeting either accuracy is
 * enough.
 * @param result - Out. The integral.
 * @param abserr - Out. An estimate of its absolute error.
 * @param comm - Any value, handed on to the callback.
 * @example
 * {@includeCode ../../docs/examples/c/d01bdc.js}
 * @public
 * @group Finite range
 */
export function d01bdc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  comm: Comm,
): void {
  solveSmooth("d01bdc", fromScalarCallback("d01bdc", "f", f, comm), {
    a,
    b,
    epsabs,
    epsrel,
    result,
    abserr,
  });
}
