// A singularity that lies just beyond a point other than 0. It levels off where rounding blurs the layers of
// a graded mesh, but single points at exact distances still show it.
import type { Estimate } from "../adaptive/limit.js";
import { type Evaluator, weightAt, type WeightedEvaluator } from "./panel.js";

/** The nearest point is so many doubles away. Nearer ones would show little but the rounding of the end itself. */
const NEAREST_SPACINGS = 4;
/** A whole ratio keeps the distances exact. */
const RATIO = 3;
/** A softening beyond this share of the point's size is plain in the layers. */
const FURTHEST_SHARE = 1e-6;
/** The exponent falls by this much if the singularity is about four doubles away. Rounding moves it by less. */
const LEAST_FALL = 0.35;
/** Rounding noise does not keep its direction for so many steps. */
const STEADY_STEPS = 8;
/** A smaller step, against the values, is mostly their rounding. */
const LEAST_STEP = 100 * Number.EPSILON;
/** An integrand that loses digits is a staircase near the point. So many distances past its first tread are too coarse. */
const COARSE_STEPS = 2;
/** The trapezoidal rule on distances in this ratio is good to about three digits. */
const FINE_RATIO = 1.1;
/** Inside the nearest point, the integrand is taken to change by at most so many times its next step. */
const UNSEEN_CHANGE = 4;

const nearestTo = (anchor: number): number =>
  NEAREST_SPACINGS * Number.EPSILON * 2 ** Math.floor(Math.log2(Math.abs(anchor)));

function geometric(from: number, to: number, ratio: number): Float64Array {
  const count = Math.floor(Math.log(to / from) / Math.log(ratio)) + 1;
  return new Float64Array(count > 0 && count < Infinity ? count : 0).map(
    (_, k) => from * ratio ** k,
  );
}

function valuesAt(evaluator: Evaluator, points: Float64Array): Float64Array {
  const values = new Float64Array(points.length);
  if (points.length > 0) evaluator(points, values);
  return values;
}

/**
 * Whether the integrand grows more slowly next to a point than a little further off.
 *
 * @param room - The integrand is evaluated no further from the point than this.
 */
export function isSoftened(
  evaluator: Evaluator,
  anchor: number,
  side: number,
  room: number,
): boolean {
  const furthest = Math.min(room, FURTHEST_SHARE * Math.abs(anchor));
  const points = geometric(nearestTo(anchor), furthest, RATIO).map((d) => anchor + side * d);
  const values = valuesAt(evaluator, points);
  if (!values.every(Number.isFinite)) return false;
  // Differences leave out a constant background.
  const allSteps = values.subarray(1).map((value, k) => value - values[k]);
  const tread = allSteps.findIndex((step, k) => Math.abs(step) > LEAST_STEP * Math.abs(values[k]));
  if (tread < 0) return false;
  const steps = allSteps.subarray(tread > 0 ? tread + COARSE_STEPS : 0);
  const turn = steps.findIndex((step) => !(step / steps[0] > 0));
  const steady = turn < 0 ? steps : steps.subarray(0, turn);
  if (steady.length < Math.min(STEADY_STEPS, allSteps.length)) return false;
  const exponents = steady
    .subarray(1)
    .map((step, k) => Math.log(steady[k] / step) / Math.log(RATIO));
  return exponents.some((exponent) => exponent - exponents[0] > LEAST_FALL);
}

/** The integral from a softened point out to a distance, by single points and without extrapolation. */
export function softenedRest(
  { evaluator, weight }: WeightedEvaluator,
  anchor: number,
  side: number,
  reach: number,
): Estimate {
  const nearest = nearestTo(anchor);
  const planned = [...geometric(nearest, reach, FINE_RATIO), reach];
  const points = Float64Array.from(new Set(planned.map((d) => anchor + side * d)));
  const distances = points.map((x) => Math.abs(x - anchor));
  const values = valuesAt(evaluator, points).map(
    (value, k) => value * (weight ? weightAt(weight, anchor, side * distances[k]) : 1),
  );
  const last = points.length - 1;
  // The last point is rounded, and the layers begin at the distance itself.
  distances[last] = reach;
  const trapezoidalSum = (stride: number): number => {
    let sum = 0;
    for (let k = 0; k < last; k += stride) {
      const next = Math.min(k + stride, last);
      sum += ((values[k] + values[next]) / 2) * (distances[next] - distances[k]);
    }
    return sum;
  };
  const [fine, coarse] = [trapezoidalSum(1), trapezoidalSum(2)];
  const step = values[0] - values[distances.findLastIndex((d) => d <= RATIO * nearest)];
  const error = Math.abs(fine - coarse) + UNSEEN_CHANGE * Math.abs(step) * distances[0];
  return error < Infinity
    ? { value: fine + values[0] * distances[0], error }
    : { value: 0, error: Infinity };
}
