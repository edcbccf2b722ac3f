import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { INF, solveInfinite } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over an infinite range, with a scalar callback.
 *
 * {@include infinite}
 * {@include workspace}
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
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(new Ifail("d01amf", ifail), fromScalar("d01amf", "f", f), args);
  call.finish(solveInfinite(call, bound, inf, INF), { choice: 6, size: 6 });
}
