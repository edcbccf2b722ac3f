import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveCauchy } from "../problems/weighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * Computes a Cauchy principal value.
 *
 * {@include cauchy}
 * {@include workspace}
 *
 * @public
 * @group Weighted integrands
 */
export function d01aqf(
  g: ScalarFunction,
  a: number,
  b: number,
  c: number,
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
  const call = new WorkspaceCall(new Ifail("d01aqf", ifail), fromScalar("d01aqf", "g", g), args);
  call.finish(solveCauchy(call, a, b, c), { pole: 4, size: 5 });
}
