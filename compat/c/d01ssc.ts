import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar } from "../shared/callbacks/line.js";
import { solveFourierTail } from "../shared/problems/fourier-tail.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { packSubProgress, subProgressCall } from "./fourier-tail.js";
import type { NagError } from "./nag-error.js";
import type { Nag_QuadSubProgress } from "./progress.js";
import { D01SSC } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * {@include fourier-tail}
 *
 * With ω = 0, the warnings are those of d01smc.
 *
 * @public
 * @group Weighted integrands
 * @group Infinite range
 */
export function d01ssc<Comm>(
  g: ScalarCallback<CommReceived<Comm>>,
  a: number,
  omega: number,
  wt_func: number,
  maxintervals: number,
  maxsubint_per_int: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  qpsub: Nag_QuadSubProgress,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SSC, fail, arguments.length);
  const args = {
    a,
    omega,
    wt_func,
    maxintervals,
    maxsubint_per_int,
    epsabs,
    result,
    abserr,
    qpsub,
  };
  const integrand = fromScalar("d01ssc", "g", g, comm);
  const outcome = solveFourierTail("d01ssc", subProgressCall(integrand, args));
  packSubProgress(outcome, args);
  exit.report(outcome.diagnostic);
}
