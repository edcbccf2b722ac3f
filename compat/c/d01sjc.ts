import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveGeneral } from "../shared/problems/general.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SJC } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01sjc<Comm>(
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
  const exit = new Fail(D01SJC, fail, arguments.length);
  const call = progressCall("d01sjc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f, comm);
  const found = solveGeneral(call, a, b);
  call.finish(result, abserr, qp);
  exit.report(found);
}
