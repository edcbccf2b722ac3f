import { LOGARITHM_KEYS } from "../shared/problems/keys.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveEndWeighted } from "../shared/problems/end-weighted.js";
import { TWO_HALVES } from "../shared/workspaces/workspace.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AP } from "./routines.generated.js";

/**
 * Integrates against a weight with algebraic or logarithmic singularities at the ends.
 *
 * {@include end-weighted}
 *
 * @public
 * @group Weighted integrands
 */
export function d01ap(
  g: ScalarFunction,
  a: number,
  b: number,
  alfa: number,
  beta: number,
  key: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AP, { epsabs, epsrel, options, budget: TWO_HALVES });
  useScalar(run.call.integrand, "g", g);
  return run.finish(solveEndWeighted(run.call, { a, b, alfa, beta, key }, LOGARITHM_KEYS));
}
