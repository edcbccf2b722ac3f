// The recurrence of a weight function from its moments, as far as they determine it.

import { UNIT_ROUNDOFF } from "../common/machine.js";
import { minus, over, times, type Wide, wide } from "./double-double.js";
import type { JacobiMatrix } from "./recurrence.js";

/**
 * A row is lost once the rounding of the moments can move it by this share of the nodes' range. That
 * is a bound, and the nodes move less: orders that are right to 1e-6 must not be refused.
 */
const LOST = 1e-3;

/** A whole number below this has so many zero bits at its end that it is taken to be exact. */
const SURELY_EXACT = 2 ** 45;

/**
 * Chebyshev's algorithm, for as many rows as have a positive pivot. Each row cancels about a digit, so
 * the arithmetic is double-double.
 */
function factorise(moments: readonly Wide[]): Record<keyof JacobiMatrix, number[]> {
  const [diagonal, coupling]: number[][] = [[], []];
  // Row k holds the integrals of the monic polynomial of degree k times each power from k on.
  let row = moments;
  let previous: readonly Wide[] = row.map(() => wide(0));
  for (let k = 0; 2 * k < moments.length && row[k].high > 0; k++) {
    const beta = k === 0 ? wide(0) : over(row[k], previous[k - 1]);
    const alpha = minus(
      over(row[k + 1], row[k]),
      k === 0 ? wide(0) : over(previous[k], previous[k - 1]),
    );
    if (!Number.isFinite(alpha.high + beta.high) || (k > 0 && beta.high === 0)) break;
    diagonal.push(alpha.high);
    if (k > 0) coupling.push(Math.sqrt(beta.high));
    const [current, earlier] = [row, previous];
    row = current
      .slice(1)
      .map((shifted, power) =>
        minus(minus(shifted, times(alpha, current[power])), times(beta, earlier[power])),
      );
    previous = current;
  }
  return { diagonal, coupling };
}

/** The matrix of n rows for the moments 0 to 2n - 1, or else the first row, from 1, that they do not determine. */
export function matrixOfMoments(moments: Float64Array, size: number): JacobiMatrix | number {
  // An exact scaling, which leaves the recurrence as it is.
  const scale = 2 ** -Math.max(Math.floor(Math.log2(moments[0])), -1022);
  const scaled = Array.from(moments.subarray(0, 2 * size), (moment) => wide(moment * scale));
  const { diagonal, coupling } = factorise(scaled);

  // How far each row moves when each moment in turn is off by a rounding.
  const used = scaled.slice(0, 2 * diagonal.length);
  const shifts = diagonal.map(() => 0);
  used.forEach(({ high }, i) => {
    if (Number.isInteger(moments[i]) && Math.abs(moments[i]) < SURELY_EXACT) return;
    const moved = factorise(used.with(i, wide(high, UNIT_ROUNDOFF * high)));
    for (let k = 1; k < shifts.length; k++) {
      shifts[k] = Math.hypot(
        shifts[k],
        moved.diagonal[k] - diagonal[k],
        moved.coupling[k - 1] - coupling[k - 1],
      );
    }
  });

  let range = 0;
  for (let k = 1; k < shifts.length; k++) {
    range = Math.max(range, 2 * coupling[k - 1], Math.abs(diagonal[k - 1] - diagonal[0]));
    if (!(shifts[k] <= LOST * range)) return k + 1;
  }
  if (diagonal.length < size) return diagonal.length + 1;
  return { diagonal: Float64Array.from(diagonal), coupling: Float64Array.of(...coupling, 0) };
}
