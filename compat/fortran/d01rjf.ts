import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { useForm, USER_FORM } from "../shared/callbacks/vector.js";
import { solveGeneral } from "../shared/problems/general.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01RJF } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a vector callback that takes user data.
 *
 * {@include general}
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
  const exit = new Ifail(D01RJF, ifail, arguments.length);
  const call = infoCall("d01rjf", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, USER_FORM, f, iuser, ruser, cpuser);
  const found = solveGeneral(call, a, b);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
