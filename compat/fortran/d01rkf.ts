import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveOscillating } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback that takes user
 * data.
 *
 * {@include oscillating}
 * {@include info}
 *
 * @public
 * @group Finite range
 */
export function d01rkf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  a: number,
  b: number,
  key: number,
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
  const callback = fromStoppable("d01rkf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rkf", ifail), callback, args);
  call.finish(solveOscillating(call, a, b, key), { choice: 41, size: 71 });
}
