import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/oscillating.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AK } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a scalar callback.
 *
 * {@include oscillating}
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
  const run = new AdaptiveRun(D01AK, { epsabs, epsrel, options });
  useScalar(run.call.integrand, "f", f);
  return run.finish(solveOscillating(run.call, a, b, HIGHEST_KEY));
}
