// Gonnet (2010): the interval with the largest error gets a higher degree, or else is bisected. The
// error is the distance between two interpolants, not between their integrals. The figures are his.
import { halfLength, midpoint } from "../common/machine.js";
import { Pool } from "../common/pool.js";
import {
  nonFiniteOf,
  nonFiniteResult,
  requireNoOverflow,
  type Result,
  resultOf,
} from "../common/result.js";
import { Sampler } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import type { NestedProblem } from "../patterson/sequence.js";
import { INTERPOLATE, NODES, RESTRICT } from "./basis.generated.js";
import { degreeAt, distanceBetween, SIZE, TOP_DEGREE, TOP_DEPTH } from "./basis.js";
import { Interval, newSeries } from "./interval.js";

/** A higher degree that changes the interpolant by more than this share is no use: bisect. */
const UNSETTLED = 0.1;

/** Beyond this many live intervals, the one with the least error is retired. */
const MAX_LIVE = 200;

/** A half whose mean is this many times its parent's suggests divergence. The margin takes in 1/x. */
const DIVERGENT_GROWTH = 2 - 1e-6;
const GROWTHS_TO_DIVERGE = 20;

/** Running sums are redone when the error has fallen this far, before their drift can matter. */
const RESUM_DROP = 1e-6;

export interface DoublyAdaptiveOptions extends NestedProblem {
  readonly tolerance: Tolerance;
}

export type DoublyAdaptiveWarning =
  | "inaccurate"
  | "divergent"
  /** The integrand was not finite at any point. */
  | "undefined"
  | "stopped";

/** One object serves run after run, with its storage. */
class Refiner {
  readonly sampler = new Sampler();
  value = NaN;
  error = NaN;

  private readonly intervals: Interval[] = [];
  /** The slots and errors of the live intervals, in ascending order of error. Of equal ones the earliest is last. */
  private readonly ranking = new Int32Array(MAX_LIVE + 1);
  private readonly rankedErrors = new Float64Array(MAX_LIVE + 1);
  private live = 0;
  private readonly spare: Interval[] = [];
  private scratch = newSeries();
  private readonly inherited = [newSeries(), newSeries()];
  private liveValue = NaN;
  private liveError = NaN;
  private peakError = NaN;
  private retiredValue = NaN;
  private retiredError = NaN;
  private finiteValues = 0;

  run({ lower, upper, tolerance }: DoublyAdaptiveOptions): DoublyAdaptiveWarning | "converged" {
    // A run that was aborted may have left some in neither list.
    if (this.spare.length + this.live < this.intervals.length) {
      this.spare.splice(0, Infinity, ...this.intervals);
      this.live = 0;
    }
    while (this.live > 0) this.spare.push(this.ranked(--this.live));
    this.value =
      this.liveValue =
      this.liveError =
      this.peakError =
      this.retiredValue =
      this.retiredError =
      this.finiteValues =
        0;
    this.error = Infinity;
    this.enlist(this.start(lower, upper));
    for (;;) {
      // An ending is believed only from fresh sums.
      if (this.reason(tolerance) || this.liveError < RESUM_DROP * this.peakError) {
        this.resum();
        const reason = this.reason(tolerance);
        if (reason) return reason;
      }
      const worst = this.ranked(--this.live);
      this.liveValue -= worst.value;
      this.liveError -= worst.error;
      if (this.raise(worst) || worst.isSpent()) this.keep(worst);
      else if (!this.bisect(worst)) return "divergent";
    }
  }

  private reason(tolerance: Tolerance): "converged" | "inaccurate" | "undefined" | undefined {
    const value = (this.value = this.retiredValue + this.liveValue);
    const error = (this.error = this.liveError + this.retiredError);
    requireNoOverflow(Math.abs(value) + error);
    const allowed = allowedError(tolerance, value);
    if (this.finiteValues === 0) return "undefined";
    if (error <= allowed) return "converged";
    return this.live === 0 || (this.retiredError > allowed && this.liveError <= allowed)
      ? "inaccurate"
      : undefined;
  }

  private ranked(place: number): Interval {
    return this.intervals[this.ranking[place]];
  }

  private resum(): void {
    this.liveValue = this.liveError = 0;
    for (let i = 0; i < this.live; i++) {
      this.liveValue += this.ranked(i).value;
      this.liveError += this.rankedErrors[i];
    }
    this.peakError = this.liveError;
  }

  private open(lower: number, upper: number, depth: number): Interval {
    const interval =
      this.spare.pop() ??
      (this.intervals[this.intervals.length] = new Interval(this.intervals.length));
    interval.lower = lower;
    interval.upper = upper;
    interval.depth = depth;
    return interval;
  }

  private start(lower: number, upper: number): Interval {
    const { scratch } = this;
    const whole = this.open(lower, upper, TOP_DEPTH);
    const { values, series } = whole;
    this.sample(whole, 0, 1, SIZE);
    INTERPOLATE[TOP_DEPTH](values, series);
    INTERPOLATE[TOP_DEPTH - 1](values, scratch);
    const change = distanceBetween(series, TOP_DEGREE, scratch, degreeAt(TOP_DEPTH - 1));
    const size = distanceBetween(series, TOP_DEGREE, series, -1);
    whole.estimate(change > UNSETTLED * size ? Math.max(change, size) : change);
    INTERPOLATE[0](values, scratch);
    whole.firstMean = Math.abs(scratch[0]);
    whole.bisections = whole.growths = 0;
    return whole;
  }

  /** Doubles the degree if it can, and tells whether that has settled the interpolant. */
  private raise(interval: Interval): boolean {
    if (interval.depth === TOP_DEPTH) return false;
    const degree = degreeAt(interval.depth++);
    this.sample(interval, interval.stride, 2 * interval.stride, degree);
    const { scratch: series } = this;
    INTERPOLATE[interval.depth](interval.values, series);
    const change = distanceBetween(series, 2 * degree, interval.series, degree);
    this.scratch = interval.series;
    interval.series = series;
    interval.estimate(change);
    // The first term is a lower bound of the norm, and nearly always decides.
    return (
      change <= UNSETTLED * Math.abs(series[0]) ||
      change <= UNSETTLED * distanceBetween(series, 2 * degree, series, -1)
    );
  }

  /** False at signs of divergence. */
  private bisect(parent: Interval): boolean {
    const { inherited } = this;
    const middle = midpoint(parent.lower, parent.upper);
    RESTRICT[parent.depth](parent.series, inherited[0], inherited[1]);
    const lower = this.open(parent.lower, middle, 0);
    const upper = this.open(middle, parent.upper, 0);
    this.sample(lower, lower.stride, lower.stride, degreeAt(0) - 1);
    this.estimateHalf(parent, lower, 0);
    this.sample(upper, upper.stride, upper.stride, degreeAt(0) - 1);
    this.estimateHalf(parent, upper, 1);
    const growths = Math.max(lower.growths, upper.growths);
    this.spare.push(parent);
    this.keep(lower);
    this.keep(upper);
    return growths <= GROWTHS_TO_DIVERGE || 2 * growths <= lower.bisections;
  }

  /** The half has its inner values, and takes those at its ends from its parent. */
  private estimateHalf(parent: Interval, half: Interval, side: 0 | 1): void {
    const { values, series } = half;
    values[0] = parent.values[(side * TOP_DEGREE) / 2];
    values[TOP_DEGREE] = parent.values[((side + 1) * TOP_DEGREE) / 2];
    INTERPOLATE[0](values, series);
    half.estimate(
      distanceBetween(this.inherited[side], degreeAt(parent.depth), series, degreeAt(0)),
    );
    half.firstMean = Math.abs(series[0]);
    half.bisections = parent.bisections + 1;
    half.growths =
      parent.growths +
      (parent.firstMean > 0 && half.firstMean > DIVERGENT_GROWTH * parent.firstMean ? 1 : 0);
  }

  /** Evaluates at evenly numbered nodes. A value that is not finite counts as 0. */
  private sample(
    { lower, upper, values }: Interval,
    first: number,
    step: number,
    count: number,
  ): void {
    const { points, values: found } = this.sampler.batch(count);
    const centre = midpoint(lower, upper);
    const half = halfLength(lower, upper);
    for (let i = 0, node = first; i < count; i++, node += step) {
      points[i] = centre + half * NODES[node];
    }
    if (first === 0) {
      points[0] = lower;
      points[TOP_DEGREE] = upper;
    }
    this.sampler.toFill(found).evaluate(points, found);
    let finite = count;
    for (let i = 0, node = first; i < count; i++, node += step) {
      const value = found[i];
      if (Math.abs(value) < Infinity) values[node] = value;
      else {
        values[node] = 0;
        finite--;
      }
    }
    this.finiteValues += finite;
  }

  private keep(interval: Interval): void {
    if (interval.isSpent()) this.retire(interval);
    else this.enlist(interval);
    if (this.live <= MAX_LIVE) return;
    const least = this.ranked(0);
    this.ranking.copyWithin(0, 1);
    this.rankedErrors.copyWithin(0, 1);
    this.live--;
    this.liveValue -= least.value;
    this.liveError -= least.error;
    this.retire(least);
  }

  private enlist(interval: Interval): void {
    const { ranking, rankedErrors } = this;
    const { error } = interval;
    let place = this.live++;
    for (; place > 0 && rankedErrors[place - 1] >= error; place--) {
      ranking[place] = ranking[place - 1];
      rankedErrors[place] = rankedErrors[place - 1];
    }
    ranking[place] = interval.slot;
    rankedErrors[place] = error;
    this.liveValue += interval.value;
    this.liveError += error;
    if (this.liveError > this.peakError) this.peakError = this.liveError;
  }

  private retire(interval: Interval): void {
    this.retiredValue += interval.value;
    this.retiredError += interval.error;
    this.spare.push(interval);
  }
}

const refiners = /* @__PURE__ */ new Pool(() => new Refiner());

/** Integrates over a finite range, through values that are NaN or infinite. The ends are evaluated. */
export function integrateDoublyAdaptively(
  options: DoublyAdaptiveOptions,
): Result<DoublyAdaptiveWarning> {
  const refiner = refiners.take();
  const { sampler } = refiner;
  sampler.attach(options.integrand);
  try {
    const status = refiner.run(options);
    return resultOf(refiner.value, refiner.error, sampler.evaluations, status);
  } catch (thrown) {
    const nonFinite = nonFiniteOf(thrown);
    const { evaluations } = sampler;
    return nonFinite
      ? nonFiniteResult(nonFinite, evaluations)
      : resultOf(refiner.value, refiner.error, evaluations, "stopped");
  } finally {
    sampler.detach();
    refiners.give(refiner);
  }
}
