import { useForm } from "../shared/callbacks/vector.js";
import { KEYED_IFAILS } from "../shared/exits/ifails.js";
import { HIGHEST_KEY, solveOscillating } from "../shared/problems/unweighted.js";
import { ADAPTIVE_OPTIONS, type AdaptiveOutputs, runAdaptive } from "./adaptive.js";
import { ARRAY_FORM, type ArrayFunction } from "./callbacks.js";
import { type NameValuePairs, readOptions } from "./options.js";

/**
 * Integrates an oscillating function over a finite range, with a vector callback.
 *
 * {@include oscillating}
 * {@include workspace}
 *
 * @param options - `"key"`, 6 by default; `"lw"`, 800 by default; and `"liw"`, `lw / 4` by default.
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
  const { key = HIGHEST_KEY } = readOptions("d01au", options, names);
  const args = { epsabs, epsrel, options, names, warnings: [1, 2, 3] };
  return runAdaptive("d01au", args, KEYED_IFAILS, (call) => {
    useForm(call.integrand, ARRAY_FORM, f);
    return solveOscillating(call, a, b, key);
  });
}
