import { ROUNDING_NOISE } from "../common/machine.js";
import type { EpsilonTable } from "./epsilon-table.js";

/** The epsilon table has an error estimate from this many terms on. */
export const LEAST_TERMS = 6;

/** The last steps of a sequence must each be shorter than the one before, or it may diverge. */
const SHRINKING_STEPS = 3;

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/**
 * Towards a singularity just outside the range, the sums look at first like those of one at its end. They
 * differ in that the ratio of their steps drifts, twice as far with each bisection.
 */
const DOUBLING_DRIFT = { least: 1.85, most: 2.25 };

/** The ratio of the steps is steady if it changes by less than this. */
const STEADY_RATIO = 0.05;

const stepTo = (terms: readonly number[], at: number): number => terms[at] - terms[at - 1];
const ratioAt = (terms: readonly number[], at: number): number =>
  stepTo(terms, at) / stepTo(terms, at - 1);
const driftAt = (terms: readonly number[], at: number): number =>
  ratioAt(terms, at) - ratioAt(terms, at - 1);

/** Whether the terms up to an index are leaving their pattern, so that its limit is not theirs. */
export function isDrifting(terms: readonly number[], at: number): boolean {
  if (at + 1 < LEAST_TERMS) return false;
  const middle = driftAt(terms, at - 1);
  const [earlier, later] = [middle / driftAt(terms, at - 2), driftAt(terms, at) / middle];
  const noise = (ROUNDING_NOISE * Math.abs(terms[at])) / Math.abs(stepTo(terms, at));
  return (
    Math.abs(middle) > noise &&
    Math.min(earlier, later) > DOUBLING_DRIFT.least &&
    Math.max(earlier, later) < DOUBLING_DRIFT.most
  );
}

/** Whether the steps up to an index grow, and at a steady rate. */
export function isGrowing(terms: readonly number[], at: number): boolean {
  return ratioAt(terms, at) > 1 && Math.abs(driftAt(terms, at)) < STEADY_RATIO;
}

/** Whether the last terms move away from a limit, as the sums of a divergent series do from their antilimit. */
export function isBehind(limit: number, terms: readonly number[]): boolean {
  const last = terms.length - 1;
  const turns = [0, 1, 2].some((back) => ratioAt(terms, last - back) <= 0);
  return !turns && (terms[last] - limit) / stepTo(terms, last) > 1;
}

function isSettling(terms: readonly number[]): boolean {
  if (terms.length < LEAST_TERMS) return false;
  for (let back = 1; back <= SHRINKING_STEPS; back++) {
    if (!(Math.abs(ratioAt(terms, terms.length - back)) < 1)) return false;
  }
  return true;
}

/** The limit of a sequence whose steps shrink, from an index on, or undefined. */
export function limitOf(
  terms: readonly number[],
  table: EpsilonTable,
  first = 0,
): Estimate | undefined {
  if (terms.length - first < LEAST_TERMS || !isSettling(terms)) return undefined;
  table.clear();
  let hasLimit = false;
  for (let i = first; i < terms.length; i++) hasLimit = table.add(terms[i]);
  return hasLimit ? { value: table.limit, error: table.error } : undefined;
}

/** The same, from those last terms only that follow one pattern, and only if they head for the limit. */
export function credibleLimitOf(
  terms: readonly number[],
  table: EpsilonTable,
): Estimate | undefined {
  if (!isSettling(terms)) return undefined;
  let first = terms.length - 1;
  while (first > 0 && !isDrifting(terms, first)) first--;
  const limit = limitOf(terms, table, first);
  return limit && !isBehind(limit.value, terms) ? limit : undefined;
}
