import type { Ref } from "../shared/arguments/ref.js";
import type { ScalarFunction } from "../shared/callbacks/line.js";
import { smoothCall } from "../shared/problems/smooth.js";

/**
 * Integrates a smooth function over a finite range, without subdividing.
 *
 * {@include smooth}
 *
 * @public
 * @group Finite range
 */
export function d01bdf(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): void {
  smoothCall("d01bdf", f).solve(a, b, epsabs, epsrel, result, abserr);
}
