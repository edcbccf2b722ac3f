import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveFourier } from "../shared/problems/fourier.js";
import { Fail } from "./fail.js";
import { TRIG_TRANSFORM } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01ANC } from "./routines.generated.js";

/**
 * d01snc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include fourier}
 *
 * @public
 * @group Weighted integrands
 */
export function d01anc(
  g: ScalarFunction,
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
  fail: NagError | null,
): void {
  const exit = new Fail(D01ANC, fail, arguments.length);
  const call = progressCall("d01anc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "g", g);
  const found = solveFourier(call, a, b, omega, wt_func, TRIG_TRANSFORM);
  call.finish(result, abserr, qp);
  exit.report(found);
}
