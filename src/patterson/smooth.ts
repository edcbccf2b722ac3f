import { gaussKronrodError } from "../common/gauss-kronrod-error.js";
import { halfLength, midpoint } from "../common/machine.js";
import { type NonFinite, nonFiniteOf, Abort, OVERFLOW, type Result } from "../common/result.js";
import { type BatchIntegrand, Placement, Sampler } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { meanBy43, meanBy87, meansBy21, NODES } from "./smooth.generated.js";

/** Mean values over the range. Unlike sums, they cannot overflow. */
export interface Means {
  /** Of the integrand, by the latest rule and by the one before it. */
  latest: number;
  previous: number;
  /** Of |f| and of |f - mean of f|, by the 21-point rule, which sets the scale of the error model for all. */
  magnitude: number;
  variation: number;
}

/**
 * The 21-, 43- and 87-point rules in turn, until one meets the tolerance (QUADPACK's QNG). One object
 * serves run after run, and holds the result of the last.
 */
export class SmoothSolver implements Result<"rule-limit"> {
  value = NaN;
  error = NaN;
  nonFinite: NonFinite | undefined = undefined;
  private hasConverged = false;
  private readonly sampler = new Sampler();
  private readonly placement = new Placement(NODES);
  private readonly means: Means = { latest: NaN, previous: NaN, magnitude: NaN, variation: NaN };

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  get status(): "converged" | "rule-limit" | "non-finite" {
    return this.nonFinite ? "non-finite" : this.hasConverged ? "converged" : "rule-limit";
  }

  solve(integrand: BatchIntegrand, lower: number, upper: number, tolerance: Tolerance): void {
    this.sampler.attach(integrand);
    this.placement.centre = midpoint(lower, upper);
    this.placement.half = halfLength(lower, upper);
    this.value = this.error = 0;
    this.nonFinite = undefined;
    try {
      this.hasConverged = lower === upper || this.climb(tolerance);
    } catch (thrown) {
      this.nonFinite = nonFiniteOf(thrown);
      this.value = NaN;
      this.error = Infinity;
    }
  }

  private climb(tolerance: Tolerance): boolean {
    const { means } = this;
    const first = this.nextValues(21);
    meansBy21(means, first);
    if (this.assess(tolerance)) return true;
    const second = this.nextValues(43 - 21);
    meanBy43(means, first, second);
    if (this.assess(tolerance)) return true;
    meanBy87(means, first, second, this.nextValues(87 - 43));
    return this.assess(tolerance);
  }

  private nextValues(count: number): Float64Array {
    const { sampler, placement } = this;
    placement.first = sampler.evaluations;
    return sampler.valuesAt(placement, count);
  }

  /** Takes the latest rule's estimates for the result, and tells whether they meet the tolerance. */
  private assess(tolerance: Tolerance): boolean {
    const { means } = this;
    const { half } = this.placement;
    const value = 0 + 2 * (means.latest * half);
    const change = Math.abs(value - 2 * (means.previous * half));
    const magnitude = 2 * (means.magnitude * Math.abs(half));
    const variation = Math.min(2 * (means.variation * Math.abs(half)), Number.MAX_VALUE);
    if (!(change < Infinity && magnitude < Infinity)) throw new Abort(OVERFLOW);
    means.previous = means.latest;
    this.value = value;
    this.error = gaussKronrodError(change, variation, magnitude);
    return this.error <= allowedError(tolerance, value);
  }
}
