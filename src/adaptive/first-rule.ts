// The general integrator's first rule on its own. It is all that a smooth integrand needs, and then
// takes little longer than it would to prepare a run.
import { Halt } from "../common/result.js";
import { allowedError } from "../common/tolerance.js";
import { FUSED_21 } from "./rules/kronrod.generated.js";
import type { AdaptiveOptions, FirstRule } from "./types.js";

/**
 * Applies the 21-point rule to a range that is not empty, where there is room for more than one segment. If that has
 * converged, the solver holds the value, the error, the counts and the one segment, and nothing else.
 * Otherwise a run can take it from there.
 */
export function applyFirstRule(
  lower: number,
  upper: number,
  { integrand, tolerance, solver }: AdaptiveOptions,
): FirstRule | undefined {
  const { sampler, partition } = solver;
  const whole = partition.first;
  whole.lower = lower;
  whole.upper = upper;
  sampler.attach(integrand);
  try {
    (integrand.kronrod21 ?? FUSED_21.apply)(whole, sampler);
  } catch (thrown) {
    if (thrown instanceof Halt) return thrown;
    throw thrown;
  }
  const { value, error } = whole;
  const isAccurate = error <= allowedError(tolerance, value) && whole.resolved === true;
  if (!(isAccurate && Math.abs(value) + error < Infinity)) return "applied";
  // Like any sum, this is never -0.
  solver.value = 0 + value;
  solver.error = error;
  solver.extrapolated = false;
  partition.count = 1;
  return undefined;
}
