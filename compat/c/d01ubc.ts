import type { Ref } from "../shared/arguments/ref.js";
import { COMM_STOP_LAST_FORM, fromForm } from "../shared/callbacks/vector.js";
import { solveHalfHermite } from "../shared/problems/half-hermite.js";
import type { CommGiven, CommReceived, StopLastCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01UBC } from "./routines.generated.js";

/**
 * Applies a Gauss rule for the weight exp(-x²) on [0, ∞). There is no error estimate.
 *
 * {@include half-hermite}
 *
 * @public
 * @group Gaussian rules
 */
export function d01ubc<Comm>(
  f: StopLastCallback<CommReceived<Comm>>,
  n: number,
  ans: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01UBC, fail, arguments.length);
  exit.report(solveHalfHermite(fromForm("d01ubc", COMM_STOP_LAST_FORM, f, comm), n, ans));
}
