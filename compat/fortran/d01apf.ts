import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import { LOGARITHM_KEYS } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveEndWeighted } from "../shared/problems/end-weighted.js";
import { TWO_HALVES, workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01APF } from "./routines.generated.js";

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * {@include end-weighted}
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
  const exit = new Ifail(D01APF, ifail, arguments.length);
  const call = workspaceCall("d01apf", epsabs, epsrel, result, abserr).open(
    w,
    lw,
    iw,
    liw,
    TWO_HALVES,
  );
  useScalar(call.integrand, "g", g);
  const found = solveEndWeighted(call, { a, b, alfa, beta, key }, LOGARITHM_KEYS);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
