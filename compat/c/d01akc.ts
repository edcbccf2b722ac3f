import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/oscillating.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01AKC } from "./routines.generated.js";

/**
 * d01skc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01akc(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  fail: NagError | null,
): void {
  const exit = new Fail(D01AKC, fail, arguments.length);
  const call = progressCall("d01akc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f);
  const found = solveOscillating(call, a, b, HIGHEST_KEY);
  call.finish(result, abserr, qp);
  exit.report(found);
}
