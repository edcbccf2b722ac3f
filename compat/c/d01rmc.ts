import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, useForm } from "../shared/callbacks/vector.js";
import { INF, solveInfinite } from "../shared/problems/infinite.js";
import { infoCall } from "../shared/workspaces/info.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RMC } from "./routines.generated.js";

/**
 * Integrates over an infinite range, with a vector callback.
 *
 * {@include infinite}
 *
 * @public
 * @group Infinite range
 */
export function d01rmc<Comm>(
  f: VectorCallback<CommReceived<Comm>>,
  bound: number,
  inf: number,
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
  const exit = new Fail(D01RMC, fail, arguments.length);
  const call = infoCall("d01rmc", epsabs, epsrel, result, abserr).open(maxsub, rinfo, iinfo);
  useForm(call.integrand, COMM_FORM, f, comm);
  const found = solveInfinite(call, bound, inf, INF);
  call.finish(result, abserr, rinfo, iinfo);
  exit.report(found);
}
