import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveGeneral } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 * {@include workspace}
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
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01ajf", ifail), fromScalar("d01ajf", "f", f), args);
  call.finish(solveGeneral(call, a, b), { size: 6 });
}
