import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, useForm } from "../shared/callbacks/vector.js";
import { solveOscillating } from "../shared/problems/oscillating.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RKC } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01rkc<Comm>(
  f: VectorCallback<CommReceived<Comm>>,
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
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01RKC, fail, arguments.length);
  const call = infoCall("d01rkc", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, COMM_FORM, f, comm);
  const found = solveOscillating(call, a, b, key);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
