import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveFourier } from "../shared/problems/fourier.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { TRIG_TRANSFORM } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SNC } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * {@include fourier}
 *
 * @public
 * @group Weighted integrands
 */
export function d01snc<Comm>(
  g: ScalarCallback<CommReceived<Comm>>,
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
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SNC, fail, arguments.length);
  const call = progressCall("d01snc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "g", g, comm);
  const found = solveFourier(call, a, b, omega, wt_func, TRIG_TRANSFORM);
  call.finish(result, abserr, qp);
  exit.report(found);
}
