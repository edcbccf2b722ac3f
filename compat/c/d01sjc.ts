import type { Ref } from "../arguments/ref.js";
import { solveGeneral } from "../problems/unweighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import { NE_INT_ARG_LT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01sjc<Comm>(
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
  const integrand = fromScalarCallback("d01sjc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01sjc", fail), integrand, args);
  call.finish(solveGeneral(call, a, b), { size: NE_INT_ARG_LT });
}
