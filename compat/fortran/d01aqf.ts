import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveCauchy } from "../shared/problems/cauchy.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01AQF } from "./routines.generated.js";

/**
 * Computes a Cauchy principal value.
 *
 * {@include cauchy}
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
  const exit = new Ifail(D01AQF, ifail, arguments.length);
  const call = workspaceCall("d01aqf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useScalar(call.integrand, "g", g);
  const found = solveCauchy(call, a, b, c);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
