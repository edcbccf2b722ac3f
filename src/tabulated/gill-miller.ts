import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength, SMALLEST_NORMAL } from "../common/machine.js";
import { faultResult, OVERFLOW, type Result, resultOf } from "../common/result.js";

/** The points of a cubic. */
const STENCIL = 4;

/** The mean of u (1 - u) from 0 to 1. */
const SIXTH = 1 / 6;

/** The divided difference over 0, 1 and u, from the rises of the function between 0 and u, and 0 and 1. */
function secondDifference(u: number, riseToU: number, riseToOne: number): number {
  return (riseToU - riseToOne * u) / (u * (u - 1));
}

/** @param scale - The reciprocal of unit - origin, which serves unless a step overflows or underflows. */
function ratioOfSteps(origin: number, point: number, unit: number, scale: number): number {
  const ratio = (point - origin) * scale;
  if (Math.abs(ratio) < Infinity && Math.abs(scale) >= SMALLEST_NORMAL) return ratio;
  const overflowed = !Number.isFinite(point - origin) || !Number.isFinite(unit - origin);
  return overflowed
    ? halfLength(origin, point) / halfLength(origin, unit)
    : (point - origin) / (unit - origin);
}

/**
 * Integrates four or more points with strictly monotonic x, by the method of Gill and Miller
 * (1972): on each interval, the cubic through it and its two neighbours.
 *
 * The error is signed, and is already added to the value. It is what a fifth point would add to
 * each cubic, averaged over the two sides where both have one, so that reversing the data only
 * changes the sign.
 *
 * Each interpolant is in Newton's form, in a variable u that is 0 and 1 at the interval's ends. That
 * keeps the divided differences in range whatever the scale of x.
 */
export function integrateTable(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  count: number,
): Result<never> {
  const cubics = new CompensatedSum();
  let correction = 0;
  for (let interval = 0; interval + 1 < count; interval++) {
    const first = Math.min(Math.max(interval - 1, 0), count - STENCIL);
    const half = halfLength(x[interval], x[interval + 1]);
    const origin = x[interval];
    const unit = x[interval + 1];
    const base = y[interval];
    const rise = y[interval + 1] - base;
    // The cubic's other two points lie at u = p and u = q.
    const atP = first < interval ? first : first + 2;
    const atQ = first + 3 > interval + 1 ? first + 3 : first + 1;
    const scale = 1 / (unit - origin);
    const p = ratioOfSteps(origin, x[atP], unit, scale);
    const q = ratioOfSteps(origin, x[atQ], unit, scale);
    const second = secondDifference(p, y[atP] - base, rise);
    const third = (secondDifference(q, y[atQ] - base, rise) - second) / (q - p);
    cubics.add(2 * (half * (base + rise / 2 - (second + third * (0.5 - p)) * SIXTH)));

    let fourths = 0;
    let sides = 0;
    for (let fifth = first - 1; fifth <= first + STENCIL; fifth += STENCIL + 1) {
      if (fifth < 0 || fifth >= count) continue;
      const u = ratioOfSteps(origin, x[fifth], unit, scale);
      const excess = secondDifference(u, y[fifth] - base, rise) - second - third * (u - p);
      fourths += excess / ((u - p) * (u - q));
      sides++;
    }
    // The mean of u (u - 1) (u - p) (u - q) over the interval.
    const productMean = ((p + q) / 2 - p * q - 3 / 10) * SIXTH;
    if (sides > 0) correction += (sides === 2 ? 1 : 2) * (half * (fourths * productMean));
  }
  const value = cubics.total + correction;
  if (Number.isFinite(value)) return resultOf(value, correction, 0, "converged");
  return faultResult(OVERFLOW, 0);
}
