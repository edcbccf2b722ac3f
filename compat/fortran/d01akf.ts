import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { HIGHEST_KEY, solveOscillating } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
 * {@include workspace}
 *
 * @public
 * @group Finite range
 */
export function d01akf(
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
  const call = new WorkspaceCall(new Ifail("d01akf", ifail), fromScalar("d01akf", "f", f), args);
  call.finish(solveOscillating(call, a, b, HIGHEST_KEY), { choice: 4, size: 4 });
}
