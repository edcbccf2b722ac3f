import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveEndWeighted } from "../shared/problems/end-weighted.js";
import { Fail } from "./fail.js";
import { QUAD_WEIGHT } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01APC } from "./routines.generated.js";

/**
 * d01spc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include end-weighted}
 *
 * @public
 * @group Weighted integrands
 */
export function d01apc(
  g: ScalarFunction,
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
  fail: NagError | null,
): void {
  const exit = new Fail(D01APC, fail, arguments.length);
  const call = progressCall("d01apc", epsabs, epsrel, result, abserr).open(max_num_subint, qp, 2);
  useScalar(call.integrand, "g", g);
  const found = solveEndWeighted(call, { a, b, alfa, beta, key: wt_func }, QUAD_WEIGHT);
  call.finish(result, abserr, qp);
  exit.report(found);
}
