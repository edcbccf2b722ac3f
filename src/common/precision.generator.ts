import { Decimal } from "decimal.js";

/**
 * The working arithmetic. Building the 511-point rule cancels about 100 digits, and
 * {@link assertNegligible} checks that enough are left.
 */
export const Real = Decimal.clone({ precision: 200 });
export type Real = Decimal;

export const ZERO = new Real(0);
export const ONE = new Real(1);

/** Newton's method doubles the digits each step, so after a step this small all are settled. */
const SETTLED = new Real("1e-70");

/** Far enough below the spacing of doubles that rounding to nearest goes the right way. */
const NEGLIGIBLE = new Real("1e-50");

export interface ValueAndSlope {
  value: Real;
  slope: Real;
}

/** The zero of a function that Newton's method reaches from a close guess. */
export function polishZero(evaluate: (x: Real) => ValueAndSlope, guess: Real): Real {
  let x = guess;
  for (let iteration = 0; iteration < 50; iteration++) {
    const { value, slope } = evaluate(x);
    const step = value.div(slope);
    x = x.minus(step);
    if (step.abs().lt(SETTLED)) return x;
  }
  throw new Error(`Newton's method did not converge from ${guess.toPrecision(17)}`);
}

export function sum(terms: readonly Real[]): Real {
  return terms.reduce((total, term) => total.plus(term), ZERO);
}

export function assertNegligible(residual: Real, what: string): void {
  if (!residual.abs().lt(NEGLIGIBLE)) throw new Error(`${what}: off by ${residual.toPrecision(3)}`);
}

/** Solves a square system by elimination with row pivoting. Each row ends with its right side. */
export function solveLinear(rows: Real[][]): Real[] {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++) {
      if (rows[row][column].abs().gt(rows[best][column].abs())) best = row;
    }
    [rows[column], rows[best]] = [rows[best], rows[column]];
    const pivot = rows[column];
    for (const row of rows.slice(column + 1)) {
      const factor = row[column].div(pivot[column]);
      for (let k = column; k <= size; k++) row[k] = row[k].minus(factor.times(pivot[k]));
    }
  }
  const solution = new Array<Real>(size).fill(ZERO);
  for (let row = size - 1; row >= 0; row--) {
    const known = sum(solution.map((value, k) => value.times(rows[row][k])));
    solution[row] = rows[row][size].minus(known).div(rows[row][row]);
  }
  return solution;
}
