// The one bisection loop of the scalar integrators.
import { midpoint, ROUNDING_NOISE, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";
import { alone, isWorse, merged, pair, type Ranking, withoutWorst } from "../common/ranking.js";
import { NEVER_NARROW } from "./extrapolator.js";
import type { Partition } from "./partition.js";
import type { Segment } from "./segment.js";
import { Shortlist } from "./shortlist.js";
import { requireFiniteSums, resum } from "./sums.js";
import type { AdaptiveOptions, Status, Method, Run } from "./types.js";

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

/**
 * Splits the segment with the largest error, again and again, until the run must end.
 *
 * For a method that extrapolates, the bisections come in levels (de Doncker, 1978). Near a singularity, the
 * error of the narrowest segments falls geometrically with their depth. So once the worst segment is a narrow
 * one, the wide ones are split until they no longer matter. The sum is then the next term of the sequence
 * that is extrapolated, and all segments count as wide in the next level.
 */
export function refine(run: Run, method: Method, options: AdaptiveOptions): Status {
  const { partition, sampler, extrapolator } = run;
  const { rule, policy, moveSplit } = method;
  const { maxSegments } = options;
  const { absolute, relative } = options.tolerance;
  const changesSign = Math.abs(run.value) < (1 - ROUNDING_NOISE) * run.magnitude;
  if (partition.count > 1) resum(run);
  extrapolator.start(run, method, options);

  let { value, error } = run;
  let peakError = error;
  // The bisections that changed neither the value nor the error, and those that raised the error.
  let stalled = 0;
  let worsened = 0;
  // The level in hand.
  let wide = rankingOf(partition);
  let narrow: Ranking<Segment>;
  let wideError = error;
  let { narrowDepth } = extrapolator;
  let isLevelling = false;

  let reason: Status | undefined;
  while (reason === undefined) {
    // The worst segment becomes its own left part.
    const left = wide as Segment;
    const right = partition.spare();
    const { lower, upper, value: parentValue, error: parentError } = left;
    wide = withoutWorst(left);
    left.upper = right.lower = midpoint(lower, upper);
    right.upper = upper;
    right.depth = ++left.depth;
    if (moveSplit !== undefined) moveSplit(left, right);
    try {
      rule.apply(left, sampler);
      rule.apply(right, sampler);
    } catch (thrown) {
      // The partition must still cover the range.
      Object.assign(left, { upper, value: parentValue, error: parentError });
      throw thrown;
    }
    const parts = addParts(partition, left, right);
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

    if (partsError >= STALLED_ERROR_SHARE * parentError && left.resolved && right.resolved) {
      if (Math.abs(parentValue - partsValue) <= STALLED_VALUE_CHANGE * Math.abs(partsValue)) {
        stalled++;
        if (isLevelling) extrapolator.noteStall();
      }
      if (partition.count > DISCOVERY_SEGMENTS && partsError > parentError) worsened++;
    }

    const isAtLimit = partition.count >= maxSegments;
    if (isTooShort(left, right)) {
      reason = "bad-behaviour";
      run.difficultSpot = [left.lower, right.upper];
    } else if (stalled + worsened > 0 && policy.isRoundOff(stalled, worsened)) {
      reason = isAtLimit ? policy.roundOffAtLimit : "round-off";
    } else if (isAtLimit) reason = "segment-limit";

    if (error <= absolute || error <= relative * Math.abs(value)) {
      resum(run);
      // QUADPACK's extrapolating routines keep a warning that the last step raised.
      return reason !== undefined && method.extrapolation !== "never" ? reason : "converged";
    }

    // The parts join their ranking. Does the level go on?
    wideError -= parentError;
    if (parts.depth < narrowDepth) {
      wide = merged(wide, parts);
      wideError += partsError;
    } else narrow = merged(narrow, parts);
    if (narrowDepth === NEVER_NARROW || reason !== undefined) continue;

    const shortlist = Shortlist.isNeeded(partition.count, maxSegments)
      ? extrapolator.shortlistAfter(partition, parts.slot, parentError)
      : undefined;
    if (!isLevelling && wide !== undefined && (narrow === undefined || isWorse(wide, narrow))) {
      continue;
    }
    isLevelling = true;
    if (wideError > extrapolator.target && !extrapolator.isNoisy) {
      while (wide !== undefined && shortlist?.includes(wide.slot) === false) {
        const passed = wide;
        wide = withoutWorst(passed);
        narrow = merged(narrow, alone(passed, passed.arrival));
      }
      if (wide !== undefined) continue;
    }

    // The level has ended.
    extrapolator.wideError = wideError;
    reason = extrapolator.endLevel(run);
    if (narrow !== undefined) wide = merged(wide, narrow);
    narrow = undefined;
    wideError = error;
    ({ narrowDepth } = extrapolator);
    isLevelling = false;
  }

  const status = extrapolator.conclude(run, reason, changesSign);
  if (status !== undefined) {
    run.value = extrapolator.value;
    run.error = extrapolator.error;
    run.extrapolated = true;
    return status;
  }
  resum(run);
  return reason === "converged" ? "round-off" : reason;
}

function rankingOf({ count, bySlot, first }: Partition): Ranking<Segment> {
  let ranking = alone(first, 0);
  for (let slot = 1; slot < count; slot++) ranking = merged(ranking, alone(bySlot[slot], slot));
  return ranking;
}

/** Enters the parts of a bisection, and returns their ranking. The worse part inherits the slot. */
function addParts(partition: Partition, left: Segment, right: Segment): Segment {
  partition.addAfter(left, right);
  const arrival = 2 * partition.count;
  if (!(right.error > left.error)) return pair(left, right, arrival);
  partition.exchange(left, right);
  return pair(right, left, arrival);
}

function isTooShort({ lower, upper: middle }: Segment, { upper }: Segment): boolean {
  const reach = (1 + SHORTEST_RELATIVE) * (Math.abs(middle) + SHORTEST_ABSOLUTE);
  return Math.abs(lower) <= reach && Math.abs(upper) <= reach;
}
