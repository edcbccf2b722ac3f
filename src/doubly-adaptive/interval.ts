import { halfLength, midpoint, UNIT_ROUNDOFF } from "../common/machine.js";
import { requireNoOverflow } from "../common/result.js";
import { NODES } from "./basis.generated.js";
import { SIZE, TOP_DEGREE } from "./basis.js";

/** For each depth, the condition number of interpolation: the roundings that an error may consist of. */
const CONDITION = [3.33, 4.18, 5.5, 7.51];

/** On shorter intervals beside 0, an integrable singularity has values that overflow the sums. */
const SHORTEST = 1e-290;

export const newSeries = (): Float64Array => new Float64Array(SIZE);

/** An interval with its interpolant. The objects are used again and again. */
export class Interval {
  lower = NaN;
  upper = NaN;
  depth = 0;
  /** At the 33 nodes, as far as the depth has used them. */
  readonly values = new Float64Array(SIZE);
  series = newSeries();
  value = NaN;
  error = NaN;
  /** The size of the mean at depth 0. */
  firstMean = NaN;
  bisections = 0;
  growths = 0;

  constructor(readonly slot: number) {}

  /** The step between the nodes that are in use. */
  get stride(): number {
    return TOP_DEGREE >> (this.depth + 2);
  }

  /** Sets the estimates from the series, and its distance from another that stands for the same function. */
  estimate(distance: number): void {
    const half = halfLength(this.lower, this.upper);
    this.value = half * this.series[0] * Math.SQRT2;
    this.error = 2 * (Math.abs(half) * distance);
    requireNoOverflow(Math.abs(this.value) + this.error);
  }

  /** Whether no further work can improve it. */
  isSpent(): boolean {
    const { lower, upper } = this;
    const reach = halfLength(lower, upper) * NODES[this.stride];
    const isTooShort =
      midpoint(lower, upper) + reach === lower || midpoint(lower, upper) - reach === upper;
    return (
      isTooShort ||
      Math.abs(upper - lower) < SHORTEST ||
      this.error < Math.abs(this.value) * UNIT_ROUNDOFF * CONDITION[this.depth]
    );
  }
}
