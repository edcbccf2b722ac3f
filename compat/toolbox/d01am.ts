import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { INFINITE_IFAILS } from "../shared/exits/ifails.js";
import { INF, solveInfinite } from "../shared/problems/unweighted.js";
import { type AdaptiveOutputs, runAdaptive } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";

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
  return runAdaptive("d01am", { epsabs, epsrel, options }, INFINITE_IFAILS, (call) => {
    useScalar(call.integrand, "f", f);
    return solveInfinite(call, bound, inf, INF);
  });
}
