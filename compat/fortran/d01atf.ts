import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PLAIN_FORM, useForm } from "../shared/callbacks/vector.js";
import { solveGeneral } from "../shared/problems/general.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import type { VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01ATF } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01atf(
  f: VectorFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ATF, ifail, arguments.length);
  const call = workspaceCall("d01atf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useForm(call.integrand, PLAIN_FORM, f);
  const found = solveGeneral(call, a, b);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
