import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveGeneral } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { VectorCallback } from "./callbacks.js";
import { NE_INT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * {@include general}
 * {@include info}
 *
 * @public
 * @group Finite range
 */
export function d01rjc<Comm>(
  f: VectorCallback<Comm>,
  a: number,
  b: number,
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
  const callback = fromStoppable("d01rjc", f, comm);
  const call = new InfoCall(new Fail("d01rjc", fail), callback, args);
  call.finish(solveGeneral(call, a, b), { size: NE_INT });
}
