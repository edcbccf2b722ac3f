import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, useForm } from "../shared/callbacks/vector.js";
import { gaussCall } from "../shared/problems/gauss.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { BY_QUAD_TYPE } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { D01UAC } from "./routines.generated.js";

/**
 * Applies one Gauss rule, with a vector callback. There is no error estimate.
 *
 * {@include gauss}
 * {@include gauss-types}
 *
 * @public
 * @group Gaussian rules
 */
export function d01uac<Comm>(
  quad_type: number,
  a: number,
  b: number,
  n: number,
  f: VectorCallback<CommReceived<Comm>>,
  dinest: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01UAC, fail, arguments.length);
  requireRef("d01uac", "dinest", dinest);
  const call = gaussCall("d01uac");
  useForm(call.integrand, COMM_FORM, f, comm);
  exit.report(call.solve(BY_QUAD_TYPE, quad_type, a, b, n, dinest));
}
