// The modified Clenshaw–Curtis method. The smooth factor of an integrand is interpolated at
// cos(jπ/24), and the Chebyshev series is integrated exactly against the weight, through the
// weight's moments. The series of degree 12, on every other point, gives the error estimate.
import { halfLength, midpoint } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import type { Segment } from "../segment.js";
import { chebyshevTransform, COSINES } from "./chebyshev.generated.js";

export const DEGREE = 24;
const HALF = DEGREE / 2;

/** The number of points, of coefficients and of moments. */
export const TERMS = DEGREE + 1;

/** Evaluates the integrand at the Chebyshev points, from the end `top` (t = 1) to `bottom`. */
export function sampleChebyshev(bottom: number, top: number, sampler: Sampler): Batch {
  const batch = sampler.batch(TERMS);
  const { points } = batch;
  const centre = midpoint(bottom, top);
  const half = halfLength(bottom, top);
  for (let j = 1; j < HALF; j++) {
    points[j] = centre + half * COSINES[j];
    points[DEGREE - j] = centre - half * COSINES[j];
  }
  // The ends are set directly, so that rounding cannot put a point outside the range.
  points[0] = top;
  points[HALF] = centre;
  points[DEGREE] = bottom;
  sampler.evaluate(batch);
  if (sampler.needsBlanks) batch.requireFinite();
  return batch;
}

/** The coefficients of the interpolant of degree 24, in the sampler's spare storage. */
export function chebyshevSeries(values: Float64Array, sampler: Sampler): Float64Array {
  const series = sampler.spare(TERMS).values;
  chebyshevTransform(values, series);
  return series;
}

/** The factors of the even and the odd terms of a series, where their errors must not cancel. */
export interface Parities {
  even: number;
  odd: number;
}

/**
 * Sets a segment's value to the weighted integral of a series, and its error to the distance from that of the
 * interpolant of degree 12. On that one's points T[k] equals T[24 - k], so the two differ only in the
 * moments of the upper terms.
 */
export function integrateSeries(
  series: Float64Array,
  moments: Float64Array,
  segment: Segment,
  parities?: Parities,
): void {
  let even = 0;
  let odd = 0;
  let evenChange = 0;
  let oddChange = 0;
  for (let k = DEGREE; k > HALF; k -= 2) {
    const upperEven = moments[k];
    const upperOdd = moments[k - 1];
    const lowerEven = moments[DEGREE - k];
    const lowerOdd = moments[TERMS - k];
    even += series[k] * upperEven + series[DEGREE - k] * lowerEven;
    odd += series[k - 1] * upperOdd + series[TERMS - k] * lowerOdd;
    evenChange += series[k] * (upperEven - lowerEven);
    oddChange += series[k - 1] * (upperOdd - lowerOdd);
  }
  even += series[HALF] * moments[HALF];
  if (parities) {
    segment.value = parities.even * even + parities.odd * odd;
    segment.error = Math.abs(parities.even * evenChange) + Math.abs(parities.odd * oddChange);
  } else {
    segment.value = even + odd;
    segment.error = Math.abs(evenChange + oddChange);
  }
}
