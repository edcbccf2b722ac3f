import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveOnBoundInterval } from "./bound-interval.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SMC } from "./routines.generated.js";

/**
 * Integrates over an infinite range, with a scalar callback.
 *
 * {@include infinite}
 *
 * @param bound - In. The finite end. Not used on the whole line.
 * @public
 * @group Infinite range
 */
export function d01smc<Comm>(
  f: ScalarCallback<CommReceived<Comm>>,
  boundinf: number,
  bound: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SMC, fail, arguments.length);
  const call = progressCall("d01smc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f, comm);
  const found = solveOnBoundInterval(call, boundinf, bound);
  call.finish(result, abserr, qp);
  exit.report(found);
}
