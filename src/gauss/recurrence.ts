// Gauss rules for any weight function, from its three-term recurrence (Golub and Welsch, 1969).
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";

import { diagonalise } from "./eigenvalues.js";
import type { StandardRule } from "./stored-rule.js";

/** The symmetric tridiagonal matrix of a recurrence. `coupling[j]` joins rows j and j + 1. */
export interface JacobiMatrix {
  readonly diagonal: Float64Array;
  readonly coupling: Float64Array;
}

/** The eigenvectors give a weight to within about this share of the total, for each row. */
const EIGENVECTOR_NOISE = 8 * UNIT_ROUNDOFF;

/** The reciprocal of the sum of the squared orthonormal polynomials. */
function christoffelWeight({ diagonal, coupling }: JacobiMatrix, x: number): number {
  let squares = 1;
  for (let j = 0, current = 1, previous = 0; j + 1 < diagonal.length; j++) {
    const next =
      ((x - diagonal[j]) * current - (j > 0 ? coupling[j - 1] * previous : 0)) / coupling[j];
    previous = current;
    current = next;
    squares += current * current;
  }
  return squares < Infinity ? 1 / squares : 0;
}

/**
 * The ascending nodes, and weights that sum to 1. Undefined if the eigenvalues do not converge.
 *
 * The eigenvectors give small weights only to an absolute accuracy. The recurrence gives them to a
 * relative one, but is unstable for some measures. So it is used wherever the two agree.
 */
export function ruleOfMatrix(matrix: JacobiMatrix): StandardRule | undefined {
  const size = matrix.diagonal.length;
  const largest = [matrix.diagonal, matrix.coupling].reduce(
    (most, row) => row.reduce((m, entry) => Math.max(m, Math.abs(entry)), most),
    SMALLEST_NORMAL,
  );
  const scale = 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
  const [diagonal, coupling] = [matrix.diagonal, matrix.coupling].map((row) =>
    row.map((entry) => entry / scale),
  );
  const firstRow = new Float64Array(size).fill(1, 0, 1);
  const eigenvalues = diagonal.slice();
  if (!diagonalise(eigenvalues, coupling.slice(), firstRow)) return undefined;
  const order = Array.from(eigenvalues.keys()).sort((i, j) => eigenvalues[i] - eigenvalues[j]);
  return {
    nodes: Float64Array.from(order, (i) => scale * eigenvalues[i]),
    weights: Float64Array.from(order, (i) => {
      const [rough, fine] = [
        firstRow[i] ** 2,
        christoffelWeight({ diagonal, coupling }, eigenvalues[i]),
      ];
      return Math.abs(fine - rough) <=
        EIGENVECTOR_NOISE * size * Math.sqrt(Math.max(rough, UNIT_ROUNDOFF))
        ? fine
        : rough;
    }),
  };
}
