import { midpoint, ROUNDING_NOISE, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";
import { Pool } from "../common/pool.js";
import { type Fault, faultOf, requireNoOverflow } from "../common/result.js";
import { Sampler } from "../common/sampler.js";
import { allowedError } from "../common/tolerance.js";
import { Extrapolator, type Progress } from "./extrapolator.js";
import { Partition } from "./partition.js";
import type { Policy } from "./policies.js";
import { type LocalRule, Segment } from "./segment.js";
import type { AdaptiveOptions, AdaptiveResult, AdaptiveWarning, Method } from "./types.js";

/** A bisection has stalled if it keeps five digits of the value and 99% of the error. */
const STALLED_VALUE_CHANGE = 1e-5;
const STALLED_ERROR_SHARE = 0.99;

/** Among the first few segments, a rising error only means that detail is being discovered. */
const DISCOVERY_SEGMENTS = 10;

/** A segment is too short to split at 100 roundings of its position, or near underflow. */
const SHORTEST_RELATIVE = 100 * UNIT_ROUNDOFF;
const SHORTEST_ABSOLUTE = 1000 * SMALLEST_NORMAL;

/** Running sums that have fallen this far below their peak are mostly rounding, and are redone. */
const CANCELLED = 1e-12;

/** The "two-digits" demand of a {@link Policy}. */
const TWO_DIGITS = 0.01;

/** Storage for more segments than this (about 200 kB) is released after the run. */
const MAX_POOLED_SEGMENTS = 4096;

type Ending = AdaptiveWarning | "converged";

/** Globally adaptive integration: the segment with the largest error is split, again and again. */
class Bisection implements Progress {
  readonly partition = new Partition();
  readonly sampler = new Sampler();
  /** A copy: a pointer from this long-lived object to a new one would cost a write barrier. */
  readonly tolerance = { absolute: 0, relative: 0 };
  maxSegments = 0;
  value = 0;
  error = 0;
  parentSlot = 0;
  parentError = 0;
  partsError = 0;
  partsDepth = 0;
  private readonly extrapolator = new Extrapolator();
  private readonly left = new Segment();
  private readonly right = new Segment();
  private readonly unresolvedSlots: number[] = [];
  private startMagnitude = 0;
  private peakError = 0;
  private stalled = 0;
  private worsened = 0;

  solve(method: Method, options: AdaptiveOptions): AdaptiveResult {
    this.tolerance.absolute = options.tolerance.absolute;
    this.tolerance.relative = options.tolerance.relative;
    this.maxSegments = options.maxSegments;
    this.partition.clear();
    try {
      const ending = this.start(method);
      return ending ? this.result(this.value, this.error, ending) : this.refine(method);
    } catch (thrown) {
      const fault = faultOf(thrown);
      if (fault) return this.result(NaN, Infinity, "fault", fault);
      const result = this.sum("stopped");
      if (this.partition.count < method.ends.length - 1) result.error = Infinity;
      return result;
    }
  }

  /** Integrates over the starting partition, and returns a status if that ends the run. */
  private start({ rule, policy, ends }: Method): Ending | undefined {
    const { partition } = this;
    const segment = this.left;
    const unresolvedSlots = this.unresolvedSlots;
    while (unresolvedSlots.length > 0) unresolvedSlots.pop();
    this.value = this.error = this.startMagnitude = 0;
    segment.depth = 0;
    if (ends[0] === ends[ends.length - 1]) {
      segment.lower = segment.upper = ends[0];
      segment.value = segment.error = 0;
      partition.append(segment);
      return "converged";
    }
    for (let i = 1; i < ends.length; i++) {
      segment.lower = ends[i - 1];
      segment.upper = ends[i];
      rule.apply(segment, this.sampler);
      this.value += segment.value;
      this.error += segment.error;
      this.startMagnitude += segment.magnitude;
      this.requireFiniteSums();
      const slot = partition.append(segment);
      if (!segment.resolved && segment.error !== 0) unresolvedSlots.push(slot);
    }
    if (policy.splitsUnresolvedFirst) {
      for (const slot of unresolvedSlots) partition.errors[slot] = this.error;
    }
    return this.judgeStart(policy);
  }

  private judgeStart(policy: Policy): Ending | undefined {
    const { value, error } = this;
    if (this.partition.count >= this.maxSegments) return "segment-limit";
    if (error > allowedError(this.tolerance, value)) {
      return error <= policy.startNoise * UNIT_ROUNDOFF * this.startMagnitude
        ? "round-off"
        : undefined;
    }
    if (policy.startNeeds === "resolved" && this.unresolvedSlots.length > 0) return undefined;
    if (policy.startNeeds === "two-digits" && error >= TWO_DIGITS * Math.abs(value)) {
      return undefined;
    }
    return "converged";
  }

  private refine({ rule, policy, extrapolation }: Method): AdaptiveResult {
    const { partition } = this;
    const extrapolator = this.extrapolator;
    const changesSign = Math.abs(this.value) < (1 - ROUNDING_NOISE) * this.startMagnitude;
    const extrapolates = extrapolation !== "never";
    for (let slot = 0; slot < partition.count; slot++) partition.queue.add(slot);
    this.resum();
    this.stalled = this.worsened = 0;
    if (extrapolates) extrapolator.start(this, extrapolation);

    let ending: Ending | undefined;
    do {
      this.splitWorst(rule);
      ending = this.obstacle(policy);
      if (this.error <= allowedError(this.tolerance, this.value)) {
        // QUADPACK's extrapolating routines keep a warning that the last step raised.
        return this.sum(extrapolates && ending ? ending : "converged");
      }
      if (extrapolates) ending ??= extrapolator.advance(this);
    } while (!ending);

    const status = extrapolates
      ? extrapolator.conclude(this, ending, changesSign ? this.startMagnitude : 0)
      : undefined;
    if (!status) return this.sum(ending === "converged" ? "round-off" : ending);
    const result = this.result(extrapolator.value, extrapolator.error, status);
    result.extrapolated = true;
    return result;
  }

  private splitWorst(rule: LocalRule): void {
    const { partition } = this;
    const left = this.left;
    const right = this.right;
    const slot = (this.parentSlot = partition.queue.takeWorst());
    const lower = partition.lowers[slot];
    const upper = partition.uppers[slot];
    left.lower = lower;
    left.upper = right.lower = rule.splitPoint
      ? rule.splitPoint(lower, upper)
      : midpoint(lower, upper);
    right.upper = upper;
    left.depth = right.depth = this.partsDepth = partition.depths[slot] + 1;
    rule.apply(left, this.sampler);
    rule.apply(right, this.sampler);

    const parentValue = partition.values[slot];
    const parentError = (this.parentError = partition.errors[slot]);
    const partsValue = left.value + right.value;
    const partsError = (this.partsError = left.error + right.error);
    this.value = this.value + partsValue - parentValue;
    this.error = this.error + partsError - parentError;
    partition.split(slot, left, right);
    if (this.error > this.peakError) this.peakError = this.error;
    if (!(this.error >= CANCELLED * this.peakError) || !Number.isFinite(this.value)) this.resum();
    this.requireFiniteSums();

    if (!left.resolved || !right.resolved) return;
    const keptValue =
      Math.abs(parentValue - partsValue) <= STALLED_VALUE_CHANGE * Math.abs(partsValue);
    if (keptValue && partsError >= STALLED_ERROR_SHARE * parentError) {
      this.stalled++;
      this.extrapolator.noteStall();
    }
    if (partition.count > DISCOVERY_SEGMENTS && partsError > parentError) this.worsened++;
  }

  /** What, after a bisection, stands in the way of the next. */
  private obstacle(policy: Policy): AdaptiveWarning | undefined {
    const left = this.left;
    const right = this.right;
    const reach = Math.max(Math.abs(left.lower), Math.abs(right.upper));
    if (reach <= (1 + SHORTEST_RELATIVE) * (Math.abs(left.upper) + SHORTEST_ABSOLUTE)) {
      return "bad-behaviour";
    }
    const atLimit = this.partition.count >= this.maxSegments;
    if (policy.isRoundOff(this.stalled, this.worsened)) {
      return atLimit ? policy.roundOffAtLimit : "round-off";
    }
    return atLimit ? "segment-limit" : undefined;
  }

  private requireFiniteSums(): void {
    requireNoOverflow(this.value);
    requireNoOverflow(this.error);
  }

  private resum(): void {
    const { partition } = this;
    this.value = partition.total(partition.values);
    this.error = this.peakError = partition.total(partition.errors);
  }

  private sum(status: Ending): AdaptiveResult {
    this.resum();
    return this.result(this.value, this.error, status);
  }

  private result(
    value: number,
    error: number,
    status: Ending | "fault",
    fault?: Fault,
  ): AdaptiveResult {
    return {
      value,
      error,
      evaluations: this.sampler.evaluations,
      status,
      fault,
      segments: this.partition.count,
      extrapolated: false,
      troubleSpot: status === "bad-behaviour" ? [this.left.lower, this.right.upper] : undefined,
    };
  }
}

const bisections = /* @__PURE__ */ new Pool(() => new Bisection());

/** Runs an adaptive method. This is the library's only bisection loop in one dimension. */
export function integrateAdaptively(method: Method, options: AdaptiveOptions): AdaptiveResult {
  const bisection = bisections.take();
  bisection.sampler.attach(options.integrand);
  const result = bisection.solve(method, options);
  bisection.sampler.detach();
  options.observer?.observe(bisection.partition);
  if (bisection.partition.capacity <= MAX_POOLED_SEGMENTS) bisections.give(bisection);
  return result;
}
