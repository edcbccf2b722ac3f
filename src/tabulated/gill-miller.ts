import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength } from "../common/machine.js";
import { faultResult, OVERFLOW, type Result, resultOf } from "../common/result.js";

/** The points of a cubic. */
const STENCIL = 4;

/**
 * Newton's interpolant around one interval, in a variable u that is 0 and 1 at the interval's
 * ends. That keeps the divided differences in range whatever the scale of x.
 */
class LocalInterpolant {
  private readonly nodes = new Float64Array(STENCIL + 1);
  private readonly differences = new Float64Array(STENCIL + 1);
  /** The product of (u - node) over the nodes so far, by rising powers of u. */
  private readonly product = new Float64Array(STENCIL + 1);
  private interval = 0;

  constructor(
    private readonly x: ArrayLike<number>,
    private readonly y: ArrayLike<number>,
  ) {}

  /** The mean over an interval of the cubic through four points from `first` on. */
  cubicMean(interval: number, first: number): number {
    const { product, nodes } = this;
    this.interval = interval;
    product.fill(0)[0] = 1;
    let mean = 0;
    for (let order = 0; order < STENCIL; order++) {
      mean += this.termMean(order, first + order);
      for (let power = order + 1; power >= 0; power--) {
        product[power] = (power > 0 ? product[power - 1] : 0) - nodes[order] * product[power];
      }
    }
    return mean;
  }

  /** The mean of the term that a point adds to the interpolant of the first `order` points. */
  termMean(order: number, point: number): number {
    const { x, interval, nodes, differences, product } = this;
    const u = ratioOfSteps(x[interval], x[point], x[interval + 1]);
    let difference = this.y[point];
    for (let k = 0; k < order; k++) difference = (difference - differences[k]) / (u - nodes[k]);
    nodes[order] = u;
    differences[order] = difference;
    let productMean = 0;
    for (let power = 0; power <= order; power++) productMean += product[power] / (power + 1);
    return difference * productMean;
  }
}

function ratioOfSteps(origin: number, point: number, unit: number): number {
  const ratio = (point - origin) / (unit - origin);
  const overflowed = !Number.isFinite(ratio) || !Number.isFinite(unit - origin);
  return overflowed ? halfLength(origin, point) / halfLength(origin, unit) : ratio;
}

/**
 * Integrates four or more points with strictly monotonic x, by the method of Gill and Miller
 * (1972): on each interval, the cubic through it and its two neighbours.
 *
 * The error is signed, and is already added to the value. It is what a fifth point would add to
 * each cubic, averaged over the two sides where both have one, so that reversing the data only
 * changes the sign.
 */
export function integrateTable(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  count: number,
): Result<never> {
  const interpolant = new LocalInterpolant(x, y);
  const cubics = new CompensatedSum();
  let correction = 0;
  for (let interval = 0; interval + 1 < count; interval++) {
    const first = Math.min(Math.max(interval - 1, 0), count - STENCIL);
    const half = halfLength(x[interval], x[interval + 1]);
    cubics.add(2 * (half * interpolant.cubicMean(interval, first)));
    const hasBefore = first > 0;
    const hasAfter = first + STENCIL < count;
    const before = hasBefore ? interpolant.termMean(STENCIL, first - 1) : 0;
    const after = hasAfter ? interpolant.termMean(STENCIL, first + STENCIL) : 0;
    correction += (hasBefore && hasAfter ? 1 : 2) * (half * (before + after));
  }
  const value = cubics.total + correction;
  if (Number.isFinite(value)) return resultOf(value, correction, 0, "converged");
  return faultResult(OVERFLOW, 0);
}
