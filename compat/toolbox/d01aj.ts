import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveGeneral } from "../shared/problems/unweighted.js";
import { type AdaptiveOutputs, runAdaptive } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AJ } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a scalar callback.
 *
 * {@include general}
 * {@include workspace}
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
  return runAdaptive(D01AJ, { epsabs, epsrel, options }, (call) => {
    useScalar(call.integrand, "f", f);
    return solveGeneral(call, a, b);
  });
}
