import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveGeneral } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * The general integrator for a finite range, with a vector callback that takes user data.
 *
 * {@include general}
 * {@include info}
 *
 * @public
 * @group Finite range
 */
export function d01rjf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  a: number,
  b: number,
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
  const callback = fromStoppable("d01rjf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rjf", ifail), callback, args);
  call.finish(solveGeneral(call, a, b), { size: 61 });
}
