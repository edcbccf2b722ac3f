import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { INF, solveInfinite } from "../shared/problems/infinite.js";
import { workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01AMF } from "./routines.generated.js";

/**
 * Integrates over an infinite range, with a scalar callback.
 *
 * {@include infinite}
 *
 * @public
 * @group Infinite range
 */
export function d01amf(
  f: ScalarFunction,
  bound: number,
  inf: number,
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
  const exit = new Ifail(D01AMF, ifail, arguments.length);
  const call = workspaceCall("d01amf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw);
  useScalar(call.integrand, "f", f);
  const found = solveInfinite(call, bound, inf, INF);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
