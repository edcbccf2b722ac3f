import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { INF, solveInfinite } from "../shared/problems/infinite.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AM } from "./routines.generated.js";

/**
 * Integrates over an infinite range.
 *
 * {@include infinite}
 *
 * @public
 * @group Infinite range
 */
export function d01am(
  f: ScalarFunction,
  bound: number,
  inf: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AM, { epsabs, epsrel, options });
  useScalar(run.call.integrand, "f", f);
  return run.finish(solveInfinite(run.call, bound, inf, INF));
}
