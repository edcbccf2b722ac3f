import type { IntegerArray, RealArray, RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { useForm, USER_FORM } from "../shared/callbacks/vector.js";
import { BREAK_NAMES, solveWithBreaks } from "../shared/problems/breaks.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01RLF } from "./routines.generated.js";

/**
 * Integrates over a finite range with known difficult points, with a vector callback that takes user
 * data.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01rlf<Iuser, Ruser, Cpuser>(
  f: UserFunction<Iuser, Ruser, Cpuser>,
  a: number,
  b: number,
  npts: number,
  points: RealInput,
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
  const exit = new Ifail(D01RLF, ifail, arguments.length);
  requireInteger("d01rlf", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const call = infoCall("d01rlf", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo, npts);
  useForm(call.integrand, USER_FORM, f, iuser, ruser, cpuser);
  const found = solveWithBreaks(call, a, b, breaks);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
