import { useForm } from "../shared/callbacks/vector.js";
import { solveGeneral } from "../shared/problems/general.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import { ARRAY_FORM, type ArrayFunction } from "./callbacks.js";
import type { NameValuePairs } from "./options.js";
import { D01AT } from "./routines.generated.js";

/**
 * The general integrator for a finite range, with a vector callback.
 *
 * {@include general}
 *
 * @public
 * @group Finite range
 */
export function d01at(
  f: ArrayFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AT, { epsabs, epsrel, options });
  useForm(run.call.integrand, ARRAY_FORM, f);
  return run.finish(solveGeneral(run.call, a, b));
}
