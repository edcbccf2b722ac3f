import type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { BREAK_NAMES, solveWithBreaks } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { UserFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a finite range with known trouble spots, with a vector callback that takes user
 * data.
 *
 * {@include break-points}
 * {@include info}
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
  requireInteger("d01rlf", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rlf", f, iuser, ruser, cpuser);
  const call = new InfoCall(new Ifail("d01rlf", ifail), callback, args, npts);
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": 41,
    "too-many-breaks": 41,
    "break-outside": 51,
    size: 81,
  });
}
