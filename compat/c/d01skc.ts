import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/oscillating.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SKC } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01skc<Comm>(
  f: ScalarCallback<CommReceived<Comm>>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SKC, fail, arguments.length);
  const call = progressCall("d01skc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f, comm);
  const found = solveOscillating(call, a, b, HIGHEST_KEY);
  call.finish(result, abserr, qp);
  exit.report(found);
}
