// Interpolation at the Chebyshev extrema, in the orthonormal Legendre basis sqrt(k + 1/2) P[k].
import { bringPivotUp } from "../common/pivot.js";
import { nextLegendre } from "../nested/legendre-series.js";

/** The degrees of the nested interpolants. Each uses every other point of the next. */
export const DEGREES = [4, 8, 16, 32];
export const TOP_DEGREE = 32;
const SIZE = TOP_DEGREE + 1;

type Matrix = readonly Float64Array[];

export interface Basis {
  /** -cos(iπ/32), with the middle one exactly 0. */
  readonly nodes: Float64Array;
  /** For each degree, from the values at its nodes to the coefficients. */
  readonly interpolation: readonly Matrix[];
  /** From the coefficients on [-1, 1] to those of the same polynomial on the lower and the upper half. */
  readonly restriction: readonly Matrix[];
}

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

function makeBasis(): Basis {
  const nodes = new Float64Array(SIZE).map((_, i) =>
    Math.sin((Math.PI * (i - TOP_DEGREE / 2)) / TOP_DEGREE),
  );
  const vandermonde = (degree: number, place: (x: number) => number = (x) => x): Matrix =>
    Array.from({ length: degree + 1 }, (_, i) =>
      legendreRow(place(nodes[(i * TOP_DEGREE) / degree]), degree + 1),
    );
  const identity = (size: number): Matrix =>
    Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));
  return {
    nodes,
    interpolation: DEGREES.map((degree) => solve(vandermonde(degree), identity(degree + 1))),
    restriction: [-1, 1].map((side) =>
      solve(
        vandermonde(TOP_DEGREE),
        vandermonde(TOP_DEGREE, (x) => (x + side) / 2),
      ),
    ),
  };
}

let made: Basis | undefined;

/** It is made on first use and never changes, so all calls share it. */
export function legendreBasis(): Basis {
  return (made ??= makeBasis());
}

/** The first `size` rows and columns of a matrix, times every `stride`th element of a vector. */
export function multiply(
  matrix: Matrix,
  size: number,
  vector: readonly number[],
  stride = 1,
): number[] {
  const product: number[] = [];
  for (let i = 0; i < size; i++) {
    const row = matrix[i];
    let sum = 0;
    for (let k = 0; k < size; k++) sum += row[k] * vector[k * stride];
    product.push(sum);
  }
  return product;
}

/** The Euclidean distance of two series, the shorter padded with zeros. */
export function distanceBetween(
  longer: readonly number[],
  shorter: readonly number[] = [],
): number {
  return Math.hypot(...longer.map((term, k) => (k < shorter.length ? term - shorter[k] : term)));
}
