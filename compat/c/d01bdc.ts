import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar } from "../shared/callbacks/line.js";
import { solveSmooth } from "../shared/problems/smooth.js";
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
  solveSmooth("d01bdc", fromScalar("d01bdc", "f", f, comm), {
    a,
    b,
    epsabs,
    epsrel,
    result,
    abserr,
  });
}
