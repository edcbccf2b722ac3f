import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/oscillating.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01AKF } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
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
  const exit = new Ifail(D01AKF, ifail, arguments.length);
  const call = workspaceCall("d01akf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useScalar(call.integrand, "f", f);
  const found = solveOscillating(call, a, b, HIGHEST_KEY);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
