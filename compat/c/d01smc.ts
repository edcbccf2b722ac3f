import type { Ref } from "../arguments/ref.js";
import { solveInfinite } from "../problems/unweighted.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import {
  NE_BAD_PARAM,
  NE_INT_ARG_LT,
  NE_QUAD_BAD_SUBDIV,
  NE_QUAD_BAD_SUBDIV_INTS,
} from "./codes.js";
import { Nag_Infinite } from "./enums.js";
import { Fail } from "./fail.js";
import { BOUND_INTERVAL } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { ProgressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

/**
 * Integrates over an infinite range, with a scalar callback.
 *
 * {@include infinite}
 *
 * @param bound - In. The finite end. Not used on the whole line.
 * @public
 * @group Infinite range
 */
export function d01smc<Comm>(
  f: ScalarCallback<Comm>,
  boundinf: number,
  bound: number,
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
  const integrand = fromScalarCallback("d01smc", "f", f, comm);
  const call = new ProgressCall(new Fail("d01smc", fail), integrand, args);
  const outcome = solveInfinite(call, bound, boundinf, BOUND_INTERVAL);
  // A NaN has one known place. Other trouble on the whole line may be at x or at -x.
  const isMirrored = boundinf === Nag_Infinite && !Number.isNaN(outcome.value);
  call.finish(outcome, {
    "bad-behaviour": isMirrored ? NE_QUAD_BAD_SUBDIV_INTS : NE_QUAD_BAD_SUBDIV,
    choice: NE_BAD_PARAM,
    size: NE_INT_ARG_LT,
  });
}
