import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { useForm, USER_FORM } from "../shared/callbacks/vector.js";
import { solveOscillating } from "../shared/problems/oscillating.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01RKF } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback that takes user
 * data.
 *
 * {@include oscillating}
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
  const exit = new Ifail(D01RKF, ifail, arguments.length);
  const call = infoCall("d01rkf", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, USER_FORM, f, iuser, ruser, cpuser);
  const found = solveOscillating(call, a, b, key);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
