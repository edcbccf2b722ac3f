import { midpoint, ROUNDING_NOISE, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";
import { type Fault, faultOf, requireNoOverflow } from "../common/result.js";
import { Sampler } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { Extrapolator, type Progress } from "./extrapolator.js";
import { DEPTH, ERROR, LOWER, Partition, ROW, UPPER, VALUE } from "./partition.js";
import type { Policy } from "./policies.js";
import { FUSED_21 } from "./rules/kronrod.generated.js";
import { type LocalRule, Segment } from "./segment.js";
import type { AdaptiveOptions, AdaptiveResult, AdaptiveWarning, Method } from "./types.js";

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

/** The "two-digits" demand of a {@link Policy}. */
const TWO_DIGITS = 0.01;

/** In place of its depth, marks a starting segment until the error of the whole is known. */
const UNRESOLVED = -1;

type Ending = AdaptiveWarning | "converged";

/**
 * Globally adaptive integration: the segment with the largest error is split, again and again. This
 * is the only bisection loop of the scalar integrators. One object serves run after run.
 */
export class Bisection implements Progress, AdaptiveResult {
  readonly partition = new Partition();
  readonly sampler = new Sampler();
  tolerance: Tolerance = { absolute: 0, relative: 0 };
  maxSegments = 0;
  method: Method | undefined = undefined;
  lower = 0;
  upper = 0;

  value = 0;
  error = 0;
  status: AdaptiveResult["status"] = "converged";
  fault: Fault | undefined = undefined;
  extrapolated = false;
  troubleSpot: AdaptiveResult["troubleSpot"] = undefined;

  parentSlot = 0;
  parentError = 0;
  partsError = 0;
  partsDepth = 0;
  private readonly extrapolator = new Extrapolator();
  private readonly left = new Segment();
  private readonly right = new Segment();
  private isStartResolved = true;
  private startMagnitude = 0;
  private peakError = 0;
  private stalled = 0;
  private worsened = 0;

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  get segments(): number {
    return this.partition.count;
  }

  solve(method: Method, lower: number, upper: number, options: AdaptiveOptions): AdaptiveResult {
    this.method = method;
    this.lower = lower;
    this.upper = upper;
    this.tolerance = options.tolerance;
    this.maxSegments = options.maxSegments;
    this.sampler.attach(options.integrand);
    this.partition.count = 0;
    this.fault = this.troubleSpot = undefined;
    this.extrapolated = false;
    try {
      this.status = this.start(method) ?? this.refine(method);
    } catch (thrown) {
      this.status = this.halt(faultOf(thrown), method);
    }
    return this;
  }

  private halt(fault: Fault | undefined, { breaks }: Method): "fault" | "stopped" {
    this.resum();
    this.fault = fault;
    if (fault) this.value = NaN;
    if (fault || this.partition.count <= breaks.length) this.error = Infinity;
    return fault ? "fault" : "stopped";
  }

  /** Integrates over the starting partition, and returns a status if that ends the run. */
  private start({ rule, policy, breaks }: Method): Ending | undefined {
    const { partition, lower, upper } = this;
    const segment = this.left;
    this.value = this.error = this.startMagnitude = 0;
    this.isStartResolved = true;
    segment.depth = 0;
    segment.upper = lower;
    if (lower === upper) return this.startEmpty();
    for (let i = 0, last = breaks.length | 0; i <= last; i++) {
      segment.lower = segment.upper;
      segment.upper = i < last ? breaks[i] : upper;
      this.estimate(rule, segment);
      this.value += segment.value;
      this.error += segment.error;
      this.startMagnitude += segment.magnitude;
      if (!(Math.abs(this.value) + this.error < Infinity)) this.requireFiniteSums();
      const slot = partition.append(segment);
      if (segment.resolved || segment.error === 0) continue;
      this.isStartResolved = false;
      if (policy.splitsUnresolvedFirst) partition.rows[ROW * slot + DEPTH] = UNRESOLVED;
    }
    if (policy.splitsUnresolvedFirst) this.chargeUnresolved();
    return this.judgeStart(policy);
  }

  private startEmpty(): Ending {
    const segment = this.left;
    segment.lower = segment.upper;
    segment.value = segment.error = 0;
    this.partition.append(segment);
    return "converged";
  }

  private chargeUnresolved(): void {
    const { count, rows } = this.partition;
    for (let at = 0; at < ROW * count; at += ROW) {
      if (rows[at + DEPTH] === UNRESOLVED) rows[at + ERROR] = this.error;
      rows[at + DEPTH] = 0;
    }
  }

  private judgeStart(policy: Policy): Ending | undefined {
    const { value, error } = this;
    if (this.partition.count >= this.maxSegments) return "segment-limit";
    if (error > allowedError(this.tolerance, value)) {
      return error <= policy.startNoise * UNIT_ROUNDOFF * this.startMagnitude
        ? "round-off"
        : undefined;
    }
    if (policy.startNeeds === "resolved" && !this.isStartResolved) return undefined;
    if (policy.startNeeds === "two-digits" && error >= TWO_DIGITS * Math.abs(value)) {
      return undefined;
    }
    return "converged";
  }

  private refine({ rule, policy, extrapolation }: Method): Ending {
    const { partition } = this;
    const extrapolator = this.extrapolator;
    const changesSign = Math.abs(this.value) < (1 - ROUNDING_NOISE) * this.startMagnitude;
    const extrapolates = extrapolation !== "never";
    partition.rankAll();
    if (partition.count === 1) this.peakError = this.error;
    else this.resum();
    this.stalled = this.worsened = 0;
    if (extrapolates) extrapolator.start(this, extrapolation, policy.doubt);

    let ending: Ending | undefined;
    do {
      this.splitWorst(rule);
      ending = this.obstacle(policy);
      if (this.error <= allowedError(this.tolerance, this.value)) {
        // QUADPACK's extrapolating routines keep a warning that the last step raised.
        return this.endWithSum(extrapolates && ending ? ending : "converged");
      }
      if (extrapolates) ending ??= extrapolator.advance(this);
    } while (!ending);

    const status = extrapolates
      ? extrapolator.conclude(this, ending, changesSign ? this.startMagnitude : 0)
      : undefined;
    if (!status) return this.endWithSum(ending === "converged" ? "round-off" : ending);
    this.value = extrapolator.value;
    this.error = extrapolator.error;
    this.extrapolated = true;
    return this.locate(status);
  }

  private splitWorst(rule: LocalRule): void {
    const { partition } = this;
    const left = this.left;
    const right = this.right;
    const slot = (this.parentSlot = partition.queue.takeWorst());
    const { rows } = partition;
    const at = ROW * slot;
    const lower = rows[at + LOWER];
    const upper = rows[at + UPPER];
    left.lower = lower;
    left.upper = right.lower =
      rule !== FUSED_21 && rule.splitPoint ? rule.splitPoint(lower, upper) : midpoint(lower, upper);
    right.upper = upper;
    left.depth = right.depth = this.partsDepth = (rows[at + DEPTH] | 0) + 1;
    this.estimate(rule, left);
    this.estimate(rule, right);

    const parentValue = rows[at + VALUE];
    const parentError = (this.parentError = rows[at + ERROR]);
    const partsValue = left.value + right.value;
    const partsError = (this.partsError = left.error + right.error);
    this.value = this.value + partsValue - parentValue;
    this.error = this.error + partsError - parentError;
    partition.split(slot, left, right);
    if (this.error > this.peakError) this.peakError = this.error;
    if (!(
      this.error >= CANCELLED * this.peakError && Math.abs(this.value) + this.error < Infinity
    )) {
      this.resum();
      this.requireFiniteSums();
    }

    if (!left.resolved || !right.resolved) return;
    const keptValue =
      Math.abs(parentValue - partsValue) <= STALLED_VALUE_CHANGE * Math.abs(partsValue);
    if (keptValue && partsError >= STALLED_ERROR_SHARE * parentError) {
      this.stalled++;
      this.extrapolator.noteStall();
    }
    if (partition.count > DISCOVERY_SEGMENTS && partsError > parentError) this.worsened++;
  }

  /** In a program that uses many rules, V8 looks each one's methods up. The commonest is spared that. */
  private estimate(rule: LocalRule, segment: Segment): void {
    if (rule === FUSED_21) FUSED_21.apply(segment, this.sampler);
    else rule.apply(segment, this.sampler);
  }

  /** What, after a bisection, stands in the way of the next. */
  private obstacle(policy: Policy): AdaptiveWarning | undefined {
    const left = this.left;
    const right = this.right;
    const reach = (1 + SHORTEST_RELATIVE) * (Math.abs(left.upper) + SHORTEST_ABSOLUTE);
    if (Math.abs(left.lower) <= reach && Math.abs(right.upper) <= reach) {
      return "bad-behaviour";
    }
    const atLimit = this.partition.count >= this.maxSegments;
    if (this.stalled + this.worsened > 0 && policy.isRoundOff(this.stalled, this.worsened)) {
      return atLimit ? policy.roundOffAtLimit : "round-off";
    }
    return atLimit ? "segment-limit" : undefined;
  }

  private requireFiniteSums(): void {
    requireNoOverflow(this.value);
    requireNoOverflow(this.error);
  }

  private resum(): void {
    const { count, rows } = this.partition;
    let value = 0;
    let error = 0;
    for (let at = 0, end = ROW * count; at < end; at += ROW) {
      value += rows[at + VALUE];
      error += rows[at + ERROR];
    }
    this.value = value;
    this.error = this.peakError = error;
  }

  private endWithSum(status: Ending): Ending {
    this.resum();
    return this.locate(status);
  }

  private locate(status: Ending): Ending {
    if (status === "bad-behaviour") this.troubleSpot = [this.left.lower, this.right.upper];
    return status;
  }
}
