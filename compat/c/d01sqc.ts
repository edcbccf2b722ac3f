import type { Ref } from "../arguments/ref.js";
import { solveCauchy } from "../problems/weighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import { NE_2_REAL_ARG_EQ, NE_INT_ARG_LT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * Computes a Cauchy principal value.
 *
 * {@include cauchy}
 *
 * @public
 * @group Weighted integrands
 */
export function d01sqc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  b: number,
  c: number,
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
  const integrand = fromScalarCallback("d01sqc", "g", g, comm);
  const call = new ProgressCall(new Fail("d01sqc", fail), integrand, args);
  call.finish(solveCauchy(call, a, b, c), { pole: NE_2_REAL_ARG_EQ, size: NE_INT_ARG_LT });
}
