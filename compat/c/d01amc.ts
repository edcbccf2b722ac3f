import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveOnBoundInterval } from "./bound-interval.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01AMC } from "./routines.generated.js";

/**
 * d01smc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include infinite}
 *
 * @param bound - In. The finite end. Not used on the whole line.
 * @public
 * @group Infinite range
 */
export function d01amc(
  f: ScalarFunction,
  boundinf: number,
  bound: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  fail: NagError | null,
): void {
  const exit = new Fail(D01AMC, fail, arguments.length);
  const call = progressCall("d01amc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f);
  const found = solveOnBoundInterval(call, boundinf, bound);
  call.finish(result, abserr, qp);
  exit.report(found);
}
