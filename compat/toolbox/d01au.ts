import { useForm } from "../shared/callbacks/vector.js";
import { solveOscillating } from "../shared/problems/oscillating.js";
import { ADAPTIVE_OPTIONS, type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import { ARRAY_FORM, type ArrayFunction } from "./callbacks.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01AU } from "./routines.generated.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 *
 * @public
 * @group Finite range
 */
export function d01au(
  f: ArrayFunction,
  a: number,
  b: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const names = ["key", ...ADAPTIVE_OPTIONS] as const;
  const { key = D01AU.defaults.key } = readOptions("d01au", options, names);
  const run = new AdaptiveRun(D01AU, { epsabs, epsrel, options, names });
  useForm(run.call.integrand, ARRAY_FORM, f);
  return run.finish(solveOscillating(run.call, a, b, key));
}
