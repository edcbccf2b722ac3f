import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { OSCILLATING_IFAILS } from "../shared/exits/ifails.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/unweighted.js";
import { type AdaptiveOutputs, runAdaptive } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
 * {@include workspace}
 *
 * @public
 * @group Finite range
 */
export function d01ak(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const args = { epsabs, epsrel, options, warnings: [1, 2, 3] };
  return runAdaptive("d01ak", args, OSCILLATING_IFAILS, (call) => {
    useScalar(call.integrand, "f", f);
    return solveOscillating(call, a, b, HIGHEST_KEY);
  });
}
