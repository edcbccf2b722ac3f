import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { INF, solveInfinite } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over an infinite range, with a vector callback that takes user data.
 *
 * {@include infinite}
 * {@include info}
 *
 * @public
 * @group Infinite range
 */
export function d01rmf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  bound: number,
  inf: number,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  iuser: Iuser,
  ruser: Ruser,
  cpuser: Cpuser,
  ifail: Ref,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rmf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rmf", ifail), callback, args);
  call.finish(solveInfinite(call, bound, inf, INF), { choice: 31, size: 61 });
}
