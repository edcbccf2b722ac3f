import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveCauchy } from "../shared/problems/cauchy.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AQ } from "./routines.generated.js";

/**
 * Computes a Cauchy principal value.
 *
 * {@include cauchy}
 *
 * @public
 * @group Weighted integrands
 */
export function d01aq(
  g: ScalarFunction,
  a: number,
  b: number,
  c: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AQ, { epsabs, epsrel, options });
  useScalar(run.call.integrand, "g", g);
  return run.finish(solveCauchy(run.call, a, b, c));
}
