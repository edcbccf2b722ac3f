import type { IntegerArray, RealArray, RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, useForm } from "../shared/callbacks/vector.js";
import { BREAK_NAMES, solveWithBreaks } from "../shared/problems/breaks.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RLC } from "./routines.generated.js";

/**
 * Integrates over a finite range with known difficult points, with a vector callback.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01rlc<Comm>(
  f: VectorCallback<CommReceived<Comm>>,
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
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01RLC, fail, arguments.length);
  requireInteger("d01rlc", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const call = infoCall("d01rlc", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo, npts);
  useForm(call.integrand, COMM_FORM, f, comm);
  const found = solveWithBreaks(call, a, b, breaks);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
