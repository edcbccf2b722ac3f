import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { solveOscillating } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { fromVector, type VectorFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 * {@include workspace}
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
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01auf", ifail), fromVector("d01auf", f), args);
  call.finish(solveOscillating(call, a, b, key), { choice: 4, size: 5 });
}
