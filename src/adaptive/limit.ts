import type { EpsilonTable } from "./epsilon-table.js";

/** The epsilon table has an error estimate from this many terms on. */
export const LEAST_TERMS = 6;

/** The last steps of a sequence must each be shorter than the one before, or it may diverge. */
const SHRINKING_STEPS = 3;

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** The limit of a sequence whose steps shrink, or undefined. */
export function limitOf(terms: readonly number[], table: EpsilonTable): Estimate | undefined {
  if (terms.length < LEAST_TERMS) return undefined;
  const step = (back: number): number =>
    Math.abs(terms[terms.length - back] - terms[terms.length - back - 1]);
  for (let back = 1; back <= SHRINKING_STEPS; back++) {
    if (!(step(back) < step(back + 1))) return undefined;
  }
  table.clear();
  let best: Estimate | undefined;
  for (const term of terms) {
    best = table.add(term) ? { value: table.limit, error: table.error } : undefined;
  }
  return best;
}
