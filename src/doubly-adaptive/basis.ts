// Interpolation at the Chebyshev extrema, in the orthonormal Legendre basis sqrt(k + 1/2) P[k].
import { bringPivotUp } from "../common/pivot.js";
import { nextLegendre } from "../nested/legendre-series.js";

/** The degrees of the nested interpolants. Each uses every other point of the next. */
export const degreeAt = (depth: number): number => 4 << depth;
export const TOP_DEPTH = 3;
export const TOP_DEGREE = 32;
export const SIZE = 33;
const MIDDLE = 16;

/** Sums of squares within these are free of overflow and underflow. */
const LEAST_SQUARES = 1e-280;
const MOST_SQUARES = 1e280;

type Matrix = readonly Float64Array[];

function legendreRow(x: number, length: number): Float64Array {
  const row = new Float64Array(length);
  for (let k = 0, current = 1, previous = 0; k < length; k++) {
    row[k] = Math.sqrt(k + 0.5) * current;
    [current, previous] = [nextLegendre(k, x, current, previous), current];
  }
  return row;
}

/** Solves `left × X = right` by Gauss–Jordan elimination. The condition numbers here are below 8. */
function solve(left: Matrix, right: Matrix): Matrix {
  const size = left.length;
  const rows = left.map((row, i) => Float64Array.of(...row, ...right[i]));
  for (let column = 0; column < size; column++) {
    const pivot = bringPivotUp(rows, column);
    rows[column] = rows[column].map((entry) => entry / pivot);
    for (let i = 0; i < size; i++) {
      const factor = i === column ? 0 : rows[i][column];
      for (let k = column; k < 2 * size; k++) rows[i][k] -= factor * rows[column][k];
    }
  }
  return rows.map((row) => row.slice(size));
}

/** The matrices, by halves: a term of even degree sees only the even part of a function, and so on. */
export class Basis {
  /** -cos(iπ/32), with the middle one exactly 0. */
  readonly nodes = new Float64Array(SIZE).map((_, i) =>
    Math.sin((Math.PI * (i - MIDDLE)) / TOP_DEGREE),
  );
  /** For each depth, from the values to the coefficients: for each pair of degrees, their entries for the nodes up to the middle. */
  private readonly interpolation: Float64Array[];
  /** From the coefficients on [-1, 1] to those on the upper half: the upper triangle, row by row. */
  private readonly restriction: Float64Array;
  /** The sums and differences of mirrored values. Nothing is left in it between two uses. */
  private readonly folded = new Float64Array(2 * (MIDDLE + 1));

  constructor() {
    const vandermonde = (degree: number, place: (x: number) => number = (x) => x): Matrix =>
      Array.from({ length: degree + 1 }, (_, i) =>
        legendreRow(place(this.nodes[(i * TOP_DEGREE) / degree]), degree + 1),
      );
    const identity = (size: number): Matrix =>
      Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));
    this.interpolation = Array.from({ length: TOP_DEPTH + 1 }, (_, depth) => {
      const degree = degreeAt(depth);
      const rows = solve(vandermonde(degree), identity(degree + 1));
      const entries = rows.flatMap((row, k) =>
        k % 2 === 0
          ? Array.from(row.subarray(0, degree / 2 + 1), (entry, i) => [
              entry,
              rows.at(k + 1)?.[i] ?? 0,
            ]).flat()
          : [],
      );
      return Float64Array.from(entries);
    });
    const upper = solve(
      vandermonde(TOP_DEGREE),
      vandermonde(TOP_DEGREE, (x) => (x + 1) / 2),
    );
    this.restriction = Float64Array.from(upper.flatMap((row, k) => Array.from(row.subarray(k))));
  }

  /** Sets the coefficients at a depth, and a 0 after them, from the values at the 33 nodes. */
  interpolate(depth: number, values: Float64Array, series: Float64Array): void {
    const { folded } = this;
    const matrix = this.interpolation[depth];
    const degree = degreeAt(depth);
    const stride = TOP_DEGREE >> (depth + 2);
    // Halves, so that no sum of two values overflows.
    for (let i = 0, node = 0; i < degree; i += 2, node += stride) {
      const below = 0.5 * values[node];
      const above = 0.5 * values[TOP_DEGREE - node];
      folded[i] = below + above;
      folded[i + 1] = below - above;
    }
    const middle = 0.5 * values[MIDDLE];
    for (let k = 0, at = 0; k <= degree; k += 2, at += 2) {
      let even = 0;
      let odd = 0;
      for (let i = 0; i < degree; i += 4, at += 4) {
        even += matrix[at] * folded[i] + matrix[at + 2] * folded[i + 2];
        odd += matrix[at + 1] * folded[i + 1] + matrix[at + 3] * folded[i + 3];
      }
      series[k] = 2 * (even + matrix[at] * middle);
      series[k + 1] = 2 * odd;
    }
  }

  /** The same polynomial on each half. Their matrices differ only in the signs of every other diagonal. */
  restrict(degree: number, series: Float64Array, lower: Float64Array, upper: Float64Array): void {
    const { restriction } = this;
    for (let k = 0, row = 0; k <= degree; row += SIZE - k++) {
      let same = 0;
      let opposite = 0;
      let j = k;
      for (; j < degree; j += 2) {
        same += restriction[row + j - k] * series[j];
        opposite += restriction[row + j - k + 1] * series[j + 1];
      }
      if (j === degree) same += restriction[row + j - k] * series[j];
      lower[k] = same - opposite;
      upper[k] = same + opposite;
    }
  }
}

let made: Basis | undefined;

/** It is made on first use, and all calls share it. */
export function legendreBasis(): Basis {
  return (made ??= new Basis());
}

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
