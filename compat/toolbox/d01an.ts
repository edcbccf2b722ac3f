import { WAVE_KEYS } from "../shared/problems/keys.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveFourier } from "../shared/problems/fourier.js";
import { TWO_INTEGERS_EACH } from "../shared/workspaces/workspace.js";
import { type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import type { NameValuePairs } from "./options.js";
import { D01AN } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * {@include fourier}
 *
 * @public
 * @group Weighted integrands
 */
export function d01an(
  g: ScalarFunction,
  a: number,
  b: number,
  omega: number,
  key: number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  const run = new AdaptiveRun(D01AN, { epsabs, epsrel, options, budget: TWO_INTEGERS_EACH });
  useScalar(run.call.integrand, "g", g);
  return run.finish(solveFourier(run.call, a, b, omega, key, WAVE_KEYS));
}
