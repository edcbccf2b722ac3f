import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveCauchy } from "../shared/problems/cauchy.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01AQC } from "./routines.generated.js";

/**
 * d01sqc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include cauchy}
 *
 * @public
 * @group Weighted integrands
 */
export function d01aqc(
  g: ScalarFunction,
  a: number,
  b: number,
  c: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  fail: NagError | null,
): void {
  const exit = new Fail(D01AQC, fail, arguments.length);
  const call = progressCall("d01aqc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "g", g);
  const found = solveCauchy(call, a, b, c);
  call.finish(result, abserr, qp);
  exit.report(found);
}
