import type { Ref } from "../shared/arguments/ref.js";
import { smoothCall } from "../shared/problems/smooth.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";

/**
 * Integrates a smooth function over a finite range, without subdividing.
 *
 * {@include smooth}
 *
 * @public
 * @group Finite range
 */
export function d01bdc<Comm>(
  f: ScalarCallback<CommReceived<Comm>>,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  comm: CommGiven<Comm>,
): void {
  smoothCall("d01bdc", f, comm).solve(a, b, epsabs, epsrel, result, abserr);
}
