import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveEndWeighted } from "../problems/weighted.js";
import { TWO_HALVES, WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { LOGARITHM_KEYS } from "./keys.js";

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * {@include end-weighted}
 * {@include workspace}
 *
 * @public
 * @group Weighted integrands
 */
export function d01apf(
  g: ScalarFunction,
  a: number,
  b: number,
  alfa: number,
  beta: number,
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
  const call = new WorkspaceCall(
    new Ifail("d01apf", ifail),
    fromScalar("d01apf", "g", g),
    args,
    TWO_HALVES,
  );
  call.finish(solveEndWeighted(call, { a, b, alfa, beta, key }, LOGARITHM_KEYS), {
    limits: 4,
    exponent: 4,
    choice: 4,
    size: 5,
  });
}
