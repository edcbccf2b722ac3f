import type { Ref } from "../arguments/ref.js";
import { solveFourier } from "../problems/weighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import { NE_BAD_PARAM, NE_INT_ARG_LT } from "./codes.js";
import { Fail } from "./fail.js";
import { TRIG_TRANSFORM } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * {@include fourier}
 *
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
