// The modified Clenshaw–Curtis method. The smooth factor of an integrand is interpolated at
// cos(jπ/24), and the Chebyshev series is integrated exactly against the weight, through the
// weight's moments. The series of degree 12, on every other point, gives the error estimate.
import { halfLength, midpoint } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import { COSINES } from "./cosines.generated.js";

export const DEGREE = 24;
const HALF = DEGREE / 2;

/** The number of points, of coefficients and of moments. */
export const TERMS = DEGREE + 1;

/** cos(jπ/24) for any j ≥ 0. */
export function chebyshevNode(j: number): number {
  const turn = j % (2 * DEGREE);
  const folded = turn > DEGREE ? 2 * DEGREE - turn : turn;
  return folded > HALF ? -COSINES[DEGREE - folded] : COSINES[folded];
}

/** Row k holds cos(jkπ/24) for j = 0 to 12. */
const TRANSFORM = /* @__PURE__ */ Float64Array.from({ length: (HALF + 1) ** 2 }, (_, i) =>
  chebyshevNode(Math.floor(i / (HALF + 1)) * (i % (HALF + 1))),
);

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
  batch.requireFinite();
  return batch;
}

/**
 * The coefficients of the interpolant of degree 24, in the sampler's spare storage. The values
 * are overwritten.
 *
 * Two symmetries of the cosine transform save three quarters of its products: points j and
 * 24 - j enter only as their sum or difference, and coefficients k and 24 - k differ only in the
 * sign of the odd points.
 */
export function chebyshevSeries(values: Float64Array, sampler: Sampler): Float64Array {
  const series = sampler.spare(TERMS).values;
  for (let j = 0; j < HALF; j++) {
    const scale = j === 0 ? 1 / DEGREE : 1 / HALF;
    const upper = scale * values[j];
    const lower = scale * values[DEGREE - j];
    values[j] = upper + lower;
    values[DEGREE - j] = upper - lower;
  }
  const centre = values[HALF] / HALF;
  for (let k = 0; k <= HALF; k++) {
    const row = k * (HALF + 1);
    const step = k % 2 === 0 ? 1 : -1;
    let evenPoints = TRANSFORM[row + HALF] * centre;
    let oddPoints = 0;
    for (let j = 0, at = step > 0 ? 0 : DEGREE; j < HALF; j += 2, at += 2 * step) {
      evenPoints += TRANSFORM[row + j] * values[at];
      oddPoints += TRANSFORM[row + j + 1] * values[at + step];
    }
    series[DEGREE - k] = evenPoints - oddPoints;
    series[k] = evenPoints + oddPoints;
  }
  series[0] /= 2;
  series[DEGREE] /= 2;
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
