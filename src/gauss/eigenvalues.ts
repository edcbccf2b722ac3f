import { UNIT_ROUNDOFF } from "../common/machine.js";

/** Wilkinson's shift converges cubically, so this many steps for one eigenvalue mean failure. */
const MAX_STEPS = 60;

/**
 * One implicit QR step with Wilkinson's shift on rows `first` to `last`: plane rotations chase a
 * bulge from the top of the block to the bottom.
 */
function chaseBulge(
  diagonal: Float64Array,
  coupling: Float64Array,
  first: number,
  last: number,
  firstRow: Float64Array | undefined,
): void {
  const gap = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = coupling[last - 1];
  const root = Math.hypot(gap, corner);
  const shift = diagonal[last] - corner * (corner / (gap < 0 ? gap - root : gap + root));
  let kept = diagonal[first] - shift;
  let bulge = coupling[first];
  for (let row = first; row < last; row++) {
    const norm = Math.sqrt(kept * kept + bulge * bulge);
    const cosine = norm === 0 ? 1 : kept / norm;
    const sine = norm === 0 ? 0 : bulge / norm;
    if (row > first) coupling[row - 1] = norm;
    const mixed = sine * (diagonal[row + 1] - diagonal[row]) + 2 * cosine * coupling[row];
    diagonal[row] += sine * mixed;
    diagonal[row + 1] -= sine * mixed;
    kept = coupling[row] = cosine * mixed - coupling[row];
    if (firstRow) {
      const [upper, lower] = [firstRow[row], firstRow[row + 1]];
      firstRow[row] = cosine * upper + sine * lower;
      firstRow[row + 1] = cosine * lower - sine * upper;
    }
    if (row + 1 < last) {
      bulge = sine * coupling[row + 1];
      coupling[row + 1] *= cosine;
    }
  }
}

/**
 * Leaves the eigenvalues of a symmetric tridiagonal matrix on its diagonal, in O(n²) time, and tells
 * whether they converged. `coupling[i]` joins rows i and i + 1, and is overwritten.
 *
 * @param firstRow - From (1, 0, 0, …), it becomes the first component of each eigenvector.
 */
export function diagonalise(
  diagonal: Float64Array,
  coupling: Float64Array,
  firstRow?: Float64Array,
): boolean {
  const isNegligible = (row: number): boolean =>
    Math.abs(coupling[row]) <=
    UNIT_ROUNDOFF * (Math.abs(diagonal[row]) + Math.abs(diagonal[row + 1]));
  for (let last = diagonal.length - 1; last > 0; last--) {
    for (let steps = 0; !isNegligible(last - 1); steps++) {
      if (steps === MAX_STEPS) return false;
      let first = last - 1;
      while (first > 0 && !isNegligible(first - 1)) first--;
      chaseBulge(diagonal, coupling, first, last, firstRow);
    }
  }
  return true;
}

/** The eigenvalues in ascending order, or undefined. Both arrays are overwritten. */
export function tridiagonalEigenvalues(
  diagonal: Float64Array,
  coupling: Float64Array,
): Float64Array | undefined {
  return diagonalise(diagonal, coupling) ? diagonal.sort() : undefined;
}
