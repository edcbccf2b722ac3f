import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PLAIN_FORM, useForm } from "../shared/callbacks/vector.js";
import { solveOscillating } from "../shared/problems/oscillating.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import type { VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01AUF } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01auf(
  f: VectorFunction,
  a: number,
  b: number,
  key: number,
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
  const exit = new Ifail(D01AUF, ifail, arguments.length);
  const call = workspaceCall("d01auf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useForm(call.integrand, PLAIN_FORM, f);
  const found = solveOscillating(call, a, b, key);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
