import type { Ref } from "../shared/arguments/ref.js";
import { fromForm, refusingGaps, SHORT_USER_FORM } from "../shared/callbacks/vector.js";
import { solveDoublyAdaptively } from "../shared/problems/doubly-adaptive.js";
import type { GaussFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01RGF } from "./routines.generated.js";

const FORM = /* @__PURE__ */ refusingGaps(SHORT_USER_FORM);

/**
 * Integrates over a finite range, through jumps, singularities, NaNs and infinities.
 *
 * {@include doubly-adaptive}
 *
 * @public
 * @group Finite range
 */
export function d01rgf<Iuser, Ruser>(
  a: number,
  b: number,
  f: GaussFunction<Iuser, Ruser>,
  epsabs: number,
  epsrel: number,
  dinest: Ref,
  errest: Ref,
  nevals: Ref,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail(D01RGF, ifail, arguments.length);
  const integrand = fromForm("d01rgf", FORM, f, iuser, ruser);
  exit.report(solveDoublyAdaptively(integrand, { a, b, epsabs, epsrel, dinest, errest, nevals }));
}
