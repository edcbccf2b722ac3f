import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { INF, solveInfinite } from "../shared/problems/unweighted.js";
import { type AdaptiveOutputs, runAdaptive } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AM } from "./routines.generated.js";

/**
 * Integrates over an infinite range.
 *
 * {@include infinite}
 * {@include workspace}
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
  return runAdaptive(D01AM, { epsabs, epsrel, options }, (call) => {
    useScalar(call.integrand, "f", f);
    return solveInfinite(call, bound, inf, INF);
  });
}
