import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveGeneral } from "../shared/problems/general.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AJ } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01aj(
  f: ScalarFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AJ, { epsabs, epsrel, options });
  useScalar(run.call.integrand, "f", f);
  return run.finish(solveGeneral(run.call, a, b));
}
