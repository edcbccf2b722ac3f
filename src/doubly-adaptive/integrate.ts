// Gonnet (2010): the interval with the largest error gets a higher degree, or else is bisected. The
// error is the distance between two interpolants, not between their integrals. The figures are his.
import { halfLength, midpoint, UNIT_ROUNDOFF } from "../common/machine.js";
import {
  faultOf,
  faultResult,
  requireNoOverflow,
  type Result,
  resultOf,
} from "../common/result.js";
import { giveSampler, type Sampler, takeSampler } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import type { NestedProblem } from "../nested/sequence.js";
import { DEGREES, distanceBetween, legendreBasis, multiply, TOP_DEGREE } from "./basis.js";

const TOP_DEPTH = 3;

/** A higher degree that changes the interpolant by more than this share is no use: bisect. */
const UNSETTLED = 0.1;

/** For each depth, the condition number of interpolation: the roundings that an error may consist of. */
const CONDITION = [3.33, 4.18, 5.5, 7.51];

/** Beyond this many live intervals, the one with the least error is retired. */
const MAX_LIVE = 200;

/** A half whose mean is this many times its parent's suggests divergence. The margin takes in 1/x. */
const DIVERGENT_GROWTH = 2 - 1e-6;
const GROWTHS_TO_DIVERGE = 20;

/** On shorter intervals beside 0, an integrable singularity has values that overflow the sums. */
const SHORTEST = 1e-290;

export interface DoublyAdaptiveOptions extends NestedProblem {
  readonly tolerance: Tolerance;
}

export type DoublyAdaptiveWarning =
  | "inaccurate"
  | "divergent"
  /** The integrand was not finite at any point. */
  | "undefined"
  | "stopped";

class Interval {
  depth = 0;
  /** At the 33 nodes, as far as the depth has used them. */
  readonly values = new Array<number>(TOP_DEGREE + 1).fill(0);
  series: number[] = [];
  value = 0;
  error = 0;
  /** The size of the mean at depth 0. */
  firstMean = 0;
  bisections = 0;
  growths = 0;

  constructor(
    readonly lower: number,
    readonly upper: number,
  ) {}

  get stride(): number {
    return TOP_DEGREE / DEGREES[this.depth];
  }

  nodeAt(index: number): number {
    const { lower, upper } = this;
    if (index % TOP_DEGREE === 0) return index === 0 ? lower : upper;
    return midpoint(lower, upper) + halfLength(lower, upper) * legendreBasis().nodes[index];
  }

  seriesAt(depth: number): number[] {
    const degree = DEGREES[depth];
    return multiply(
      legendreBasis().interpolation[depth],
      degree + 1,
      this.values,
      TOP_DEGREE / degree,
    );
  }

  /** Takes a series, and its distance from another that stands for the same function. */
  adopt(series: number[], distance: number): void {
    const half = halfLength(this.lower, this.upper);
    this.series = series;
    this.value = half * series[0] * Math.SQRT2;
    this.error = 2 * (Math.abs(half) * distance);
    requireNoOverflow(Math.abs(this.value) + this.error);
  }

  /** Whether no further work can improve it. */
  get isSpent(): boolean {
    const { stride } = this;
    const isTooShort =
      this.nodeAt(stride) === this.lower || this.nodeAt(TOP_DEGREE - stride) === this.upper;
    const isNearUnderflow = Math.abs(this.upper - this.lower) < SHORTEST;
    return (
      isTooShort ||
      isNearUnderflow ||
      this.error < Math.abs(this.value) * UNIT_ROUNDOFF * CONDITION[this.depth]
    );
  }
}

class Refiner {
  private readonly live: Interval[] = [];

  private retiredValue = 0;
  private retiredError = 0;
  private finiteValues = 0;
  value = 0;
  error = Infinity;

  constructor(
    private readonly options: DoublyAdaptiveOptions,
    private readonly sampler: Sampler,
  ) {}

  run(): DoublyAdaptiveWarning | "converged" {
    const { live } = this;
    live.push(this.start());
    for (;;) {
      let liveError = 0;
      let worst = 0;
      this.value = this.retiredValue;
      for (let i = 0; i < live.length; i++) {
        this.value += live[i].value;
        liveError += live[i].error;
        if (live[i].error > live[worst].error) worst = i;
      }
      this.error = liveError + this.retiredError;
      requireNoOverflow(Math.abs(this.value) + this.error);
      const allowed = allowedError(this.options.tolerance, this.value);
      if (this.finiteValues === 0) return "undefined";
      if (this.error <= allowed) return "converged";
      if (live.length === 0 || (this.retiredError > allowed && liveError <= allowed)) {
        return "inaccurate";
      }
      const parts = this.improve(live[worst]);
      if (
        parts.some(
          ({ growths, bisections }) => growths > GROWTHS_TO_DIVERGE && 2 * growths > bisections,
        )
      ) {
        return "divergent";
      }
      live.splice(worst, 1);
      for (const part of parts) this.keep(part);
    }
  }

  private start(): Interval {
    const whole = new Interval(this.options.lower, this.options.upper);
    whole.depth = TOP_DEPTH;
    this.sample(whole, 0, 1, TOP_DEGREE + 1);
    const series = whole.seriesAt(TOP_DEPTH);
    const change = distanceBetween(series, whole.seriesAt(TOP_DEPTH - 1));
    const size = distanceBetween(series);
    whole.adopt(series, change > UNSETTLED * size ? Math.max(change, size) : change);
    whole.firstMean = Math.abs(whole.seriesAt(0)[0]);
    return whole;
  }

  private improve(interval: Interval): Interval[] {
    if (interval.depth < TOP_DEPTH) {
      const count = DEGREES[interval.depth++];
      this.sample(interval, interval.stride, 2 * interval.stride, count);
      const series = interval.seriesAt(interval.depth);
      const change = distanceBetween(series, interval.series);
      interval.adopt(series, change);
      if (change <= UNSETTLED * distanceBetween(series)) return [interval];
    }
    return interval.isSpent ? [interval] : [this.half(interval, 0), this.half(interval, 1)];
  }

  private half(parent: Interval, side: 0 | 1): Interval {
    const [from, to] = [side, side + 1].map((end) => (end * TOP_DEGREE) / 2);
    const half = new Interval(parent.nodeAt(from), parent.nodeAt(to));
    half.values[0] = parent.values[from];
    half.values[TOP_DEGREE] = parent.values[to];
    this.sample(half, half.stride, half.stride, DEGREES[0] - 1);
    const series = half.seriesAt(0);
    const inherited = multiply(
      legendreBasis().restriction[side],
      parent.series.length,
      parent.series,
    );
    half.adopt(series, distanceBetween(inherited, series));
    half.firstMean = Math.abs(series[0]);
    half.bisections = parent.bisections + 1;
    half.growths =
      parent.growths +
      Number(parent.firstMean > 0 && half.firstMean > DIVERGENT_GROWTH * parent.firstMean);
    return half;
  }

  /** Evaluates at evenly numbered nodes. A value that is not finite counts as 0. */
  private sample(interval: Interval, first: number, step: number, count: number): void {
    const batch = this.sampler.batch(count);
    for (let i = 0; i < count; i++) batch.points[i] = interval.nodeAt(first + i * step);
    this.sampler.evaluate(batch);
    for (let i = 0; i < count; i++) {
      const isFinite = Number.isFinite(batch.values[i]);
      interval.values[first + i * step] = isFinite ? batch.values[i] : 0;
      if (isFinite) this.finiteValues++;
    }
  }

  private keep(interval: Interval): void {
    const { live } = this;
    if (interval.isSpent) this.retire(interval);
    else live.push(interval);
    if (live.length <= MAX_LIVE) return;
    const least = live.reduce((best, { error }, i) => (error < live[best].error ? i : best), 0);
    this.retire(live.splice(least, 1)[0]);
  }

  private retire({ value, error }: Interval): void {
    this.retiredValue += value;
    this.retiredError += error;
  }
}

/** Integrates over a finite range, through values that are NaN or infinite. The ends are evaluated. */
export function integrateDoublyAdaptively(
  options: DoublyAdaptiveOptions,
): Result<DoublyAdaptiveWarning> {
  const sampler = takeSampler(options.integrand);
  const refiner = new Refiner(options, sampler);
  try {
    const status = refiner.run();
    return resultOf(refiner.value, refiner.error, sampler.evaluations, status);
  } catch (thrown) {
    const fault = faultOf(thrown);
    const { evaluations } = sampler;
    return fault
      ? faultResult(fault, evaluations)
      : resultOf(refiner.value, refiner.error, evaluations, "stopped");
  } finally {
    giveSampler(sampler);
  }
}
