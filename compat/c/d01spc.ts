import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveEndWeighted } from "../shared/problems/end-weighted.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { QUAD_WEIGHT } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SPC } from "./routines.generated.js";

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * {@include end-weighted}
 *
 * @public
 * @group Weighted integrands
 */
export function d01spc<Comm>(
  g: ScalarCallback<CommReceived<Comm>>,
  a: number,
  b: number,
  alfa: number,
  beta: number,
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
  const exit = new Fail(D01SPC, fail, arguments.length);
  const call = progressCall("d01spc", epsabs, epsrel, result, abserr).open(max_num_subint, qp, 2);
  useScalar(call.integrand, "g", g, comm);
  const found = solveEndWeighted(call, { a, b, alfa, beta, key: wt_func }, QUAD_WEIGHT);
  call.finish(result, abserr, qp);
  exit.report(found);
}
