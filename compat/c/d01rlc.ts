import type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { BREAK_NAMES, solveWithBreaks } from "../problems/unweighted.js";
import { InfoCall } from "../workspaces/info.js";
import type { VectorCallback } from "./callbacks.js";
import { NE_INT, NE_QUAD_BRKPTS_INVAL } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Integrates over a finite range with known trouble spots, with a vector callback.
 *
 * {@include break-points}
 * {@include info}
 *
 * @public
 * @group Finite range
 */
export function d01rlc<Comm>(
  f: VectorCallback<Comm>,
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
  comm: Comm,
  fail: NagError | null,
): void {
  requireInteger("d01rlc", "npts", npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: 0 };
  const args = { epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo };
  const callback = fromStoppable("d01rlc", f, comm);
  const call = new InfoCall(new Fail("d01rlc", fail), callback, args, npts);
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": NE_INT,
    "too-many-breaks": NE_INT,
    "break-outside": NE_QUAD_BRKPTS_INVAL,
    size: NE_INT,
  });
}
