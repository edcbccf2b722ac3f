// The one bisection loop of the scalar integrators.
import { midpoint, ROUNDING_NOISE, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";
import { DEPTH, ERROR, LOWER, ROW, UPPER, VALUE } from "./partition.js";
import { applyRule } from "./rules/apply.js";
import type { Segment } from "./segment.js";
import { requireFiniteSums, resum } from "./sums.js";
import type { AdaptiveOptions, Ending, Method, Run } from "./types.js";

/** A bisection has stalled if it keeps five digits of the value and 99% of the error. */
const STALLED_VALUE_CHANGE = 1e-5;
const STALLED_ERROR_SHARE = 0.99;

/** Among the first few segments, a rising error only means that detail is being discovered. */
const DISCOVERY_SEGMENTS = 10;

/** A segment is too short to split at 100 roundings of its position, or near underflow. */
export const SHORTEST_RELATIVE = 100 * UNIT_ROUNDOFF;
const SHORTEST_ABSOLUTE = 1000 * SMALLEST_NORMAL;

/** Running sums that have fallen this far below their peak are mostly rounding, and are redone. */
const CANCELLED = 1e-12;

/** Splits the segment with the largest error, again and again, until the run must end. */
export function refine(run: Run, method: Method, options: AdaptiveOptions): Ending {
  const { partition, sampler, left, right } = run;
  const { rule, policy, extrapolation, splitPoint } = method;
  const { maxSegments } = options;
  const { absolute, relative } = options.tolerance;
  const changesSign = Math.abs(run.value) < (1 - ROUNDING_NOISE) * run.magnitude;
  const extrapolator = extrapolation === "never" ? undefined : run.extrapolator;
  partition.rankAll();
  if (partition.count > 1) resum(run);
  extrapolator?.start(run, method, options);

  let { value, error } = run;
  let peakError = error;
  // The bisections that changed neither the value nor the error, and those that raised the error.
  let stalled = 0;
  let worsened = 0;
  let ending: Ending | undefined;
  while (ending === undefined) {
    const slot = partition.queue.takeWorst();
    const { rows } = partition;
    const at = ROW * slot;
    const lower = rows[at + LOWER];
    const upper = rows[at + UPPER];
    const parentValue = rows[at + VALUE];
    const parentError = rows[at + ERROR];
    const middle = splitPoint ? splitPoint(lower, upper) : midpoint(lower, upper);
    left.lower = lower;
    left.upper = right.lower = middle;
    right.upper = upper;
    left.depth = right.depth = (rows[at + DEPTH] | 0) + 1;
    applyRule(rule, left, sampler);
    applyRule(rule, right, sampler);
    partition.split(slot, left, right);

    const partsValue = left.value + right.value;
    const partsError = left.error + right.error;
    run.value = value = value + partsValue - parentValue;
    run.error = error = error + partsError - parentError;
    if (error > peakError) peakError = error;
    if (!(error >= CANCELLED * peakError && Math.abs(value) + error < Infinity)) {
      resum(run);
      requireFiniteSums(run);
      value = run.value;
      error = peakError = run.error;
    }

    if (left.resolved && right.resolved && partsError >= STALLED_ERROR_SHARE * parentError) {
      if (Math.abs(parentValue - partsValue) <= STALLED_VALUE_CHANGE * Math.abs(partsValue)) {
        stalled++;
        extrapolator?.noteStall();
      }
      if (partition.count > DISCOVERY_SEGMENTS && partsError > parentError) worsened++;
    }

    const isAtLimit = partition.count >= maxSegments;
    if (isTooShort(left, right)) ending = "bad-behaviour";
    else if (stalled + worsened > 0 && policy.isRoundOff(stalled, worsened)) {
      ending = isAtLimit ? policy.roundOffAtLimit : "round-off";
    } else if (isAtLimit) ending = "segment-limit";

    if (error <= absolute || error <= relative * Math.abs(value)) {
      resum(run);
      // QUADPACK's extrapolating routines keep a warning that the last step raised.
      return located(run, extrapolator && ending ? ending : "converged");
    }
    if (extrapolator && ending === undefined) {
      extrapolator.parentError = parentError;
      ending = extrapolator.advance(run, slot);
    }
  }

  const status = extrapolator?.conclude(run, ending, changesSign);
  if (extrapolator && status) {
    run.value = extrapolator.value;
    run.error = extrapolator.error;
    run.extrapolated = true;
    return located(run, status);
  }
  resum(run);
  return located(run, ending === "converged" ? "round-off" : ending);
}

function isTooShort({ lower, upper: middle }: Segment, { upper }: Segment): boolean {
  const reach = (1 + SHORTEST_RELATIVE) * (Math.abs(middle) + SHORTEST_ABSOLUTE);
  return Math.abs(lower) <= reach && Math.abs(upper) <= reach;
}

/** Notes where the integrand has behaved badly, if it has. */
function located(run: Run, status: Ending): Ending {
  if (status === "bad-behaviour") run.troubleSpot = [run.left.lower, run.right.upper];
  return status;
}
