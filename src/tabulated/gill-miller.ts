// The method of Gill and Miller (1972). Each interval of a table gets the cubic through its ends and their two
// neighbours, and the next term of Newton's formula estimates the error. If the interval runs from t = 0 to
// t = h, and the neighbours lie at p and q, that formula is
//
//     chord + d2 t (t - h) + d3 t (t - h) (t - p) + d4 t (t - h) (t - p) (t - q),
//
// where dk is a divided difference of order k, and d4 takes a fifth point. The unit of t is near the span of
// the five points, so that the differences have the size of y whatever the scale of x. It is a power of two, so
// that it adds no rounding, which uneven steps would magnify.

import { CompensatedSum } from "../common/compensated-sum.js";
import { nonFiniteResult, OVERFLOW, type Result, resultOf } from "../common/result.js";

/** The mean of the terms in d2 and d3 over the interval: what the cubic adds to the trapezoidal rule. */
const cubicTerms = (h: number, p: number, d2: number, d3: number): number =>
  (-1 / 6) * h * h * (d2 + d3 * (0.5 * h - p));

/** The mean of the term in d4. */
const errorTerm = (h: number, p: number, q: number, d4: number): number =>
  (-1 / 6) * h * h * d4 * (0.3 * h * h - 0.5 * h * (p + q) + p * q);

interface Sums {
  readonly cubics: CompensatedSum;
  error: number;
}

/** Forwards or backwards through the table. */
type Direction = 1 | -1;

interface Differences {
  /** The divided differences of orders 0 to 4 that have one point of the table as their end. */
  readonly d: number[];
  /** They are taken with respect to t = scale × x. */
  scale: number;
}

/** The unit of t is kept while the span of the five points stays between 1 and this. */
const MOST_SPAN = 16;

/** The power of two that brings a span to the middle of that range, or as near as the doubles allow. */
const scaleFor = (span: number): number =>
  2 ** Math.min(Math.round(Math.log2(Math.sqrt(MOST_SPAN)) - Math.log2(Math.abs(span))), 1023);

function rescale(differences: Differences, scale: number): void {
  const { d } = differences;
  const ratio = differences.scale / scale;
  // A power of the ratio could overflow where the difference does not.
  for (let order = 1; order <= 4; order++) for (let k = order; k <= 4; k++) d[k] *= ratio;
  differences.scale = scale;
}

/** The coefficients of Newton's formula for five points from `first` on. With only four, the last is 0. */
function differencesFrom(
  x: Float64Array,
  y: Float64Array,
  first: number,
  direction: Direction,
): Differences {
  const degree = Math.min(x.length - 1, 4);
  const scale = scaleFor(x[first + direction * degree] - x[first]);
  const d = [0, 0, 0, 0, 0];
  for (let j = 0; j <= degree; j++) d[j] = y[first + direction * j];
  for (let order = 1; order <= degree; order++) {
    for (let j = degree; j >= order; j--) {
      const span = x[first + direction * j] - x[first + direction * (j - order)];
      d[j] = (d[j] - d[j - 1]) / (scale * span);
    }
  }
  return { d, scale };
}

/** The cubic at an end of the table serves the outer interval as well as its middle one, and has one fifth point. */
function addEnd(x: Float64Array, y: Float64Array, direction: Direction, sums: Sums): void {
  const end = direction > 0 ? 0 : x.length - 1;
  const { d, scale } = differencesFrom(x, y, end, direction);
  const add = (from: number, to: number, third: number): void => {
    const h = scale * (x[to] - x[from]);
    const p = scale * (x[third] - x[from]);
    const q = scale * (x[end + 3 * direction] - x[from]);
    const width = direction * (x[to] - x[from]);
    sums.cubics.add(width * (0.5 * y[from] + 0.5 * y[to] + cubicTerms(h, p, d[2], d[3])));
    sums.error += width * errorTerm(h, p, q, d[4]);
  };
  add(end, end + direction, end + 2 * direction);
  // With four points, the two ends have the same middle interval.
  if (x.length > 4 || direction > 0) add(end + direction, end + 2 * direction, end);
}

/**
 * An inner interval has a fifth point on either side, and takes the mean of the two fourth differences.
 * @param diagonal - The last diagonal of Newton's table, which moves along: the differences that end at x[i + 2].
 */
function addInterior(x: Float64Array, y: Float64Array, diagonal: Differences, sums: Sums): void {
  for (let i = 2; i + 3 < x.length; i++) {
    const before = x[i - 1];
    const from = x[i];
    const to = x[i + 1];
    const after = x[i + 2];
    const fifth = x[i + 3];
    const spanOfT = Math.abs(diagonal.scale * (fifth - before));
    if (spanOfT < 1 || spanOfT > MOST_SPAN) rescale(diagonal, scaleFor(fifth - before));
    const { d, scale } = diagonal;
    const d2 = d[2];
    const d3 = d[3];
    const d4 = d[4];

    // The next diagonal, which ends at the fifth point.
    const next1 = (y[i + 3] - y[i + 2]) / (scale * (fifth - after));
    const next2 = (next1 - d[1]) / (scale * (fifth - to));
    const next3 = (next2 - d2) / (scale * (fifth - from));
    const next4 = (next3 - d3) / (scale * (fifth - before));
    d[0] = y[i + 3];
    d[1] = next1;
    d[2] = next2;
    d[3] = next3;
    d[4] = next4;

    const width = to - from;
    const h = scale * width;
    const p = scale * (after - from);
    const q = scale * (before - from);
    sums.cubics.add(width * (0.5 * y[i] + 0.5 * y[i + 1] + cubicTerms(h, p, d2, d3)));
    sums.error += width * errorTerm(h, p, q, 0.5 * d4 + 0.5 * next4);
  }
}

/**
 * Integrates four or more points, whose x must be strictly monotonic. The error is signed, and is already
 * added to the value. Reversing the table only changes the signs of both.
 */
export function integrateTable(x: Float64Array, y: Float64Array): Result<never> {
  // A table that reaches both ends of the doubles is halved, so that no span overflows.
  const divisor = Number.isFinite(x[x.length - 1] - x[0]) ? 1 : 2;
  const points = divisor === 1 ? x : x.map((point) => point / divisor);

  const sums = { cubics: new CompensatedSum(), error: 0 };
  addEnd(points, y, 1, sums);
  if (x.length > 5) addInterior(points, y, differencesFrom(points, y, 4, -1), sums);
  addEnd(points, y, -1, sums);

  const error = divisor * sums.error;
  const value = divisor * sums.cubics.total + error;
  if (Number.isFinite(value)) return resultOf(value, error, 0, "converged");
  return nonFiniteResult(OVERFLOW, 0);
}
