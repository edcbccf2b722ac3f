import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { solveGeneral } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { fromVector, type VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * {@include general}
 * {@include workspace}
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
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01atf", ifail), fromVector("d01atf", f), args);
  call.finish(solveGeneral(call, a, b), { size: 6 });
}
