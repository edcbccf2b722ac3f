// The modified Clenshaw–Curtis method. The smooth factor of an integrand is interpolated at
// cos(jπ/24), and the Chebyshev series is integrated exactly against the weight, through the
// weight's moments. The series of degree 12, on every other point, gives the error estimate.
import { halfLength, midpoint } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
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

/** The weighted integral of a series (parity 0, stride 1), or of its even or odd terms (stride 2). */
export function seriesIntegral(
  series: Float64Array,
  moments: Float64Array,
  parity: number,
  stride: number,
): number {
  let sum = 0;
  for (let k = DEGREE - parity; k >= 0; k -= stride) sum += series[k] * moments[k];
  return sum;
}

/**
 * How far {@link seriesIntegral} is from its value for the interpolant of degree 12. On that
 * one's points T[k] equals T[24 - k], so the two differ only in the moments of the upper terms.
 */
export function seriesError(
  series: Float64Array,
  moments: Float64Array,
  parity: number,
  stride: number,
): number {
  let sum = 0;
  for (let k = DEGREE - parity; k > HALF; k -= stride) {
    sum += series[k] * (moments[k] - moments[DEGREE - k]);
  }
  return Math.abs(sum);
}
