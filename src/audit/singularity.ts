// Finds a point of a line at which an integrand is unbounded, and how fast it grows there.
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { roundWithin } from "./locate.js";
import type { Evaluator } from "./panel.js";

/** Each step of the search takes so many even points, and keeps the two gaps beside the one that stands out. */
const POINTS = 25;
/** The search ends by then even at 0, where the doubles never run out. */
const MOST_STEPS = 20;
/** The growth is measured at so many distances, which must be odd. The least is some 900 roundings of the place. */
const DISTANCES = 7;
const NEAREST_SHARE = 1e-13;
/** They are in this ratio where the range has room. Below the least ratio, rounding would blur the exponent. */
const USUAL_RATIO = 10;
const LEAST_RATIO = 2;
/** Rounding or a logarithmic factor may lower the exponent between neighbouring distances by this much. */
const EXPONENT_SLACK = 0.1;
/** A logarithm grows with the exponent 0. A cusp, which is bounded, has one below this. */
const LEAST_EXPONENT = -0.01;
/** A change below this share of the values may be their rounding. */
const LEAST_CHANGE = 1e-9;
/** From this exponent on, the integral does not exist. It is 1, less the error of its measurement. */
const DIVERGENT_EXPONENT = 0.999;

export interface Singularity {
  readonly at: number;
  /** The integrand grows like the distance to minus this power. */
  readonly exponent: number;
}

export const diverges = ({ exponent }: Singularity): boolean => exponent >= DIVERGENT_EXPONENT;
export const isLogarithmic = ({ exponent }: Singularity): boolean => exponent < -LEAST_EXPONENT;

function mostOutstanding(evaluator: Evaluator, from: number, to: number): number {
  const [points, values] = [new Float64Array(POINTS), new Float64Array(POINTS)];
  for (let step = 1; ; step++) {
    const gap = (to - from) / (POINTS - 1);
    points.forEach((_, i) => (points[i] = from + i * gap));
    evaluator(points, values);
    const median = values.toSorted()[POINTS >> 1];
    const sizes = values.map((value) =>
      Number.isNaN(value) ? Infinity : Math.abs(value - median),
    );
    const top = sizes.indexOf(Math.max(...sizes));
    const isLast = gap <= UNIT_ROUNDOFF * Math.abs(from) || step === MOST_STEPS;
    if (isLast || !(sizes[top] < Infinity)) return points[Math.max(top, 0)];
    [from, to] = [points[Math.max(top - 1, 0)], points[Math.min(top + 1, POINTS - 1)]];
  }
}

/**
 * The exponent of the growth of values at distances in a given ratio, of which the first is the nearest.
 * It is -Infinity unless they grow all the way. A jump grows between one pair of distances alone, and a
 * narrow peak levels off at the nearest.
 */
function growthExponent(values: Float64Array, ratio: number): number {
  // Differences leave out a constant background.
  const rise = (k: number, stride: number): number => values[k] - values[k + stride];
  const exponentAt = (k: number, stride: number): number =>
    Math.log(rise(k, stride) / rise(k + stride, stride)) / (stride * Math.log(ratio));
  const middle = (DISTANCES - 1) / 2;
  const overall = exponentAt(0, middle);
  const local = Array.from({ length: DISTANCES - 2 }, (_, k) => exponentAt(k, 1));
  const isClear = Math.abs(rise(middle, middle)) > LEAST_CHANGE * Math.abs(values[middle]);
  const growsThroughout = local.every((exponent) => exponent >= -EXPONENT_SLACK);
  const growsToTheEnd = local[0] >= Math.min(overall, DIVERGENT_EXPONENT) - EXPONENT_SLACK;
  return isClear && growsThroughout && growsToTheEnd ? overall : -Infinity;
}

/**
 * @param scale - The size against which the place is rounded.
 * @param room - The integrand is evaluated no further from the point than this.
 */
export function singularityAt(
  evaluator: Evaluator,
  at: number,
  sides: readonly number[],
  scale = Math.abs(at),
  room = Infinity,
): Singularity | undefined {
  const nearest = NEAREST_SHARE * scale;
  const ratio = Math.min((room / nearest) ** (1 / (DISTANCES - 1)), USUAL_RATIO);
  if (!(ratio >= LEAST_RATIO)) return undefined;
  const exponents = sides.map((side) => {
    const values = new Float64Array(DISTANCES);
    evaluator(
      values.map((_, k) => at + side * nearest * ratio ** k),
      values,
    );
    return growthExponent(values, ratio);
  });
  const exponent = Math.max(...exponents);
  return exponent >= LEAST_EXPONENT && exponent < Infinity ? { at, exponent } : undefined;
}

/** The integrand is evaluated between the two points, and a little beyond them, but no further than `room`. */
export function singularityBetween(
  evaluator: Evaluator,
  from: number,
  to: number,
  room = Infinity,
): Singularity | undefined {
  const found = mostOutstanding(evaluator, from, to);
  const at = roundWithin(found, 2 * UNIT_ROUNDOFF * Math.abs(found));
  return singularityAt(evaluator, at, [-1, 1], Math.abs(at), room);
}
