import { requireRef } from "../shared/arguments/checks.js";
import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { SHORT_USER_FORM, useForm } from "../shared/callbacks/vector.js";
import { gaussCall } from "../shared/problems/gauss.js";
import type { GaussFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01UAF } from "./routines.generated.js";

/**
 * Applies one Gauss rule, on a finite or an infinite range. There is no error estimate.
 *
 * {@include gauss}
 * {@include gauss-keys}
 *
 * @public
 * @group Gaussian rules
 */
export function d01uaf<Iuser, Ruser>(
  key: number,
  a: number,
  b: number,
  n: number,
  f: GaussFunction<Iuser, Ruser>,
  dinest: Ref,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail(D01UAF, ifail, arguments.length);
  requireRef("d01uaf", "dinest", dinest);
  const call = gaussCall("d01uaf");
  useForm(call.integrand, SHORT_USER_FORM, f, iuser, ruser);
  exit.report(call.solve(GAUSS_CHOICE, key, a, b, n, dinest));
}
