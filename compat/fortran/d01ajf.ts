import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveGeneral } from "../shared/problems/general.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01AJF } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01ajf(
  f: ScalarFunction,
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
  const exit = new Ifail(D01AJF, ifail, arguments.length);
  const call = workspaceCall("d01ajf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useScalar(call.integrand, "f", f);
  const found = solveGeneral(call, a, b);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
