import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { useForm, USER_FORM } from "../shared/callbacks/vector.js";
import { INF, solveInfinite } from "../shared/problems/infinite.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01RMF } from "./routines.generated.js";

/**
 * Integrates over an infinite range, with a vector callback that takes user data.
 *
 * {@include infinite}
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
  const exit = new Ifail(D01RMF, ifail, arguments.length);
  const call = infoCall("d01rmf", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, USER_FORM, f, iuser, ruser, cpuser);
  const found = solveInfinite(call, bound, inf, INF);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
