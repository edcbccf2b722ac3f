// Interpolation at the Chebyshev extrema, in the orthonormal Legendre basis sqrt(k + 1/2) P[k].

/** The degrees of the nested interpolants. Each uses every other point of the next. */
export const degreeAt = (depth: number): number => 4 << depth;
export const TOP_DEPTH = 3;
export const TOP_DEGREE = 32;
export const SIZE = 33;

/** Sums of squares within these are free of overflow and underflow. */
const LEAST_SQUARES = 1e-280;
const MOST_SQUARES = 1e280;

/** The Euclidean distance of two series, the shorter padded with zeros. With a degree of -1 for that, the norm. */
export function distanceBetween(
  longer: Float64Array,
  degree: number,
  shorter: Float64Array,
  shorterDegree: number,
): number {
  let squares = 0;
  let k = 0;
  for (; k <= shorterDegree; k++) squares += (longer[k] - shorter[k]) ** 2;
  for (; k <= degree; k++) squares += longer[k] * longer[k];
  return squares > LEAST_SQUARES && squares < MOST_SQUARES
    ? Math.sqrt(squares)
    : scaledDistance(longer, degree, shorter, shorterDegree);
}

function scaledDistance(
  longer: Float64Array,
  degree: number,
  shorter: Float64Array,
  shorterDegree: number,
): number {
  return Math.hypot(
    ...longer
      .subarray(0, degree + 1)
      .map((term, k) => (k <= shorterDegree ? term - shorter[k] : term)),
  );
}
