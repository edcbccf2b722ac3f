import type { Ref } from "../arguments/ref.js";
import { HIGHEST_KEY, solveOscillating } from "../problems/unweighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import { NE_BAD_PARAM, NE_INT_ARG_LT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01skc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, max_num_subint, result, abserr, qp };
  const integrand = fromScalarCallback("d01skc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01skc", fail), integrand, args);
  call.finish(solveOscillating(call, a, b, HIGHEST_KEY), {
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}
