import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { INF, solveInfinite } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { VectorCallback } from "./callbacks.js";
import { NE_BAD_PARAM, NE_INT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Integrates over an infinite range, with a vector callback.
 *
 * {@include infinite}
 * {@include info}
 *
 * @public
 * @group Infinite range
 */
export function d01rmc<Comm>(
  f: VectorCallback<Comm>,
  bound: number,
  inf: number,
  epsabs: number,
  epsrel: number,
  maxsub: number,
  result: Ref,
  abserr: Ref,
  rinfo: RealArray,
  iinfo: IntegerArray,
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rmc", f, comm);
  const call = new InfoCall(new Fail("d01rmc", fail), callback, args);
  call.finish(solveInfinite(call, bound, inf, INF), { choice: NE_BAD_PARAM, size: NE_INT });
}
