// The estimates on the starting partition, which are all that a smooth integrand needs.
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { allowedError } from "../common/tolerance.js";
import type { Segment } from "./segment.js";
import { requireFiniteSums } from "./sums.js";
import type { AdaptiveOptions, Status, Method, Run } from "./types.js";

/** The "two-digits" demand of a policy. */
const TWO_DIGITS = 0.01;

/** The status, if the starting partition ends the run. */
export function judgeStart(
  run: Run,
  method: Method,
  options: AdaptiveOptions,
  areResolved: boolean,
): Status | undefined {
  const { value, error } = run;
  const { startNoise, startNeeds } = method.policy;
  if (run.partition.count >= options.maxSegments) return "segment-limit";
  if (error > allowedError(options.tolerance, value)) {
    return error <= startNoise * UNIT_ROUNDOFF * run.magnitude ? "round-off" : undefined;
  }
  if (startNeeds === "resolved" && !areResolved) return undefined;
  if (startNeeds === "two-digits" && error >= TWO_DIGITS * Math.abs(value)) return undefined;
  return "converged";
}

export function startEmpty(run: Run): void {
  const { partition } = run;
  const only = partition.first;
  only.lower = only.upper = run.lower;
  run.value = run.error = only.value = only.error = 0;
  partition.count = 1;
}

/** Applies the rule to the whole range, and tells whether it has resolved the integrand. */
export function startWhole(run: Run, { rule }: Method): boolean {
  const { partition } = run;
  const whole = partition.first;
  whole.lower = run.lower;
  whole.upper = run.upper;
  whole.depth = 0;
  rule.apply(whole, run.sampler);
  // Like any sum, this is never -0.
  run.value = 0 + whole.value;
  run.error = whole.error;
  run.magnitude = whole.magnitude;
  requireFiniteSums(run);
  partition.count = 1;
  return isResolved(whole);
}

/** The same for the segments between the break-points. */
export function startInParts(run: Run, { rule, policy, breaks }: Method): boolean {
  const { partition } = run;
  let areResolved = true;
  run.value = run.error = run.magnitude = 0;
  for (let i = 0, before = partition.first; i <= breaks.length; i++) {
    const segment = partition.spare();
    segment.lower = i > 0 ? breaks[i - 1] : run.lower;
    segment.upper = i < breaks.length ? breaks[i] : run.upper;
    segment.depth = 0;
    rule.apply(segment, run.sampler);
    run.value += segment.value;
    run.error += segment.error;
    run.magnitude += segment.magnitude;
    requireFiniteSums(run);
    partition.addAfter(before, segment);
    before = segment;
    areResolved &&= isResolved(segment);
  }
  if (!areResolved && policy.splitsUnresolvedFirst) {
    for (const segment of partition.list()) if (!isResolved(segment)) segment.error = run.error;
  }
  return areResolved;
}

function isResolved({ resolved, error }: Segment): boolean {
  return resolved || error === 0;
}
