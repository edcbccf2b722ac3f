import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveOscillating } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { VectorCallback } from "./callbacks.js";
import { NE_INT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 * {@include info}
 *
 * @public
 * @group Finite range
 */
export function d01rkc<Comm>(
  f: VectorCallback<Comm>,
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
  comm: Comm,
  fail: NagError | null,
): void {
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rkc", f, comm);
  const call = new InfoCall(new Fail("d01rkc", fail), callback, args);
  call.finish(solveOscillating(call, a, b, key), { choice: NE_INT, size: NE_INT });
}
