import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveCauchy } from "../shared/problems/cauchy.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SQC } from "./routines.generated.js";

/**
 * Computes a Cauchy principal value.
 *
 * {@include cauchy}
 *
 * @public
 * @group Weighted integrands
 */
export function d01sqc<Comm>(
  g: ScalarCallback<CommReceived<Comm>>,
  a: number,
  b: number,
  c: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SQC, fail, arguments.length);
  const call = progressCall("d01sqc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "g", g, comm);
  const found = solveCauchy(call, a, b, c);
  call.finish(result, abserr, qp);
  exit.report(found);
}
