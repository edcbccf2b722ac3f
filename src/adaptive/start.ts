// The estimates on the starting partition, which are all that a smooth integrand needs.
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { allowedError } from "../common/tolerance.js";
import { DEPTH, ERROR, ROW } from "./partition.js";
import { applyRule } from "./rules/apply.js";
import { requireFiniteSums } from "./sums.js";
import type { AdaptiveOptions, Ending, Method, Run } from "./types.js";

/** The "two-digits" demand of a policy. */
const TWO_DIGITS = 0.01;

/** In place of its depth, marks a starting segment until the error of the whole is known. */
const UNRESOLVED = -1;

/** Integrates over the starting partition, and returns a status if that ends the run. */
export function start(run: Run, method: Method, options: AdaptiveOptions): Ending | undefined {
  if (run.lower === run.upper) return startEmpty(run);
  const isResolved =
    method.breaks.length === 0 ? startWhole(run, method) : startInParts(run, method);
  const { value, error } = run;
  const { startNoise, startNeeds } = method.policy;
  if (run.partition.count >= options.maxSegments) return "segment-limit";
  if (error > allowedError(options.tolerance, value)) {
    return error <= startNoise * UNIT_ROUNDOFF * run.magnitude ? "round-off" : undefined;
  }
  if (startNeeds === "resolved" && !isResolved) return undefined;
  if (startNeeds === "two-digits" && error >= TWO_DIGITS * Math.abs(value)) return undefined;
  return "converged";
}

function startEmpty(run: Run): Ending {
  const segment = run.left;
  segment.lower = segment.upper = run.lower;
  segment.depth = 0;
  run.value = run.error = segment.value = segment.error = 0;
  run.partition.holdOnly(segment);
  return "converged";
}

/** Applies the rule to the whole range, and tells whether it has resolved the integrand. */
function startWhole(run: Run, { rule }: Method): boolean {
  const whole = run.left;
  whole.lower = run.lower;
  whole.upper = run.upper;
  whole.depth = 0;
  applyRule(rule, whole, run.sampler);
  // Like any sum, this is never -0.
  run.value = 0 + whole.value;
  run.error = whole.error;
  run.magnitude = whole.magnitude;
  requireFiniteSums(run);
  run.partition.holdOnly(whole);
  return whole.resolved || whole.error === 0;
}

/** The same for the segments between the break-points. */
function startInParts(run: Run, { rule, policy, breaks }: Method): boolean {
  const { partition, left: segment } = run;
  let isResolved = true;
  run.value = run.error = run.magnitude = 0;
  segment.depth = 0;
  segment.upper = run.lower;
  for (let i = 0; i <= breaks.length; i++) {
    segment.lower = segment.upper;
    segment.upper = i < breaks.length ? breaks[i] : run.upper;
    applyRule(rule, segment, run.sampler);
    run.value += segment.value;
    run.error += segment.error;
    run.magnitude += segment.magnitude;
    requireFiniteSums(run);
    const slot = partition.append(segment);
    if (segment.resolved || segment.error === 0) continue;
    isResolved = false;
    if (policy.splitsUnresolvedFirst) partition.rows[ROW * slot + DEPTH] = UNRESOLVED;
  }
  if (!isResolved) chargeUnresolved(run);
  return isResolved;
}

function chargeUnresolved({ partition: { count, rows }, error }: Run): void {
  for (let at = 0; at < ROW * count; at += ROW) {
    if (rows[at + DEPTH] === UNRESOLVED) rows[at + ERROR] = error;
    rows[at + DEPTH] = 0;
  }
}
