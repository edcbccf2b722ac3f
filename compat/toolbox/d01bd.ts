import { ref } from "../shared/arguments/ref.js";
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
export function d01bd(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
): [result: number, abserr: number] {
  const [result, abserr] = [ref(), ref()];
  smoothCall("d01bd", f).solve(a, b, epsabs, epsrel, result, abserr);
  return [result.value, abserr.value];
}
