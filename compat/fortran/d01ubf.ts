import type { Ref } from "../shared/arguments/ref.js";
import { fromForm, STOP_LAST_FORM } from "../shared/callbacks/vector.js";
import { solveHalfHermite } from "../shared/problems/half-hermite.js";
import type { StopLastFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01UBF } from "./routines.generated.js";

/**
 * Applies a Gauss rule for the weight exp(-x²) on [0, ∞). There is no error estimate.
 *
 * {@include half-hermite}
 *
 * @public
 * @group Gaussian rules
 */
export function d01ubf<Iuser, Ruser>(
  f: StopLastFunction<Iuser, Ruser>,
  n: number,
  ans: Ref,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail(D01UBF, ifail, arguments.length);
  const integrand = fromForm("d01ubf", STOP_LAST_FORM, f, iuser, ruser);
  const found = solveHalfHermite(integrand, n, ans);
  exit.report(found);
}
