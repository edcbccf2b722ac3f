import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, useForm } from "../shared/callbacks/vector.js";
import { solveGeneral } from "../shared/problems/general.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RJC } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01rjc<Comm>(
  f: VectorCallback<CommReceived<Comm>>,
  a: number,
  b: number,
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
  const exit = new Fail(D01RJC, fail, arguments.length);
  const call = infoCall("d01rjc", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, COMM_FORM, f, comm);
  const found = solveGeneral(call, a, b);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
