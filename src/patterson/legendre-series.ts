// Indefinite integrals, from the Legendre series that a Patterson rule gives for free.
import { halfLength, midpoint, ROUNDING_NOISE } from "../common/machine.js";
import { nonFiniteResult, OVERFLOW, type Result, resultOf } from "../common/result.js";
import { FIRST_DIGIT, integrateByPatterson, type PattersonOptions } from "./patterson.js";
import type { NestedSequence } from "./sequence.js";

/** A function on a range, by its coefficients in the Legendre polynomials of that range. */
export interface LegendreSeries {
  readonly lower: number;
  readonly upper: number;
  readonly coefficients: readonly number[];
}

/** A single term may be small by chance, so this share of the series counts as its end. */
const TAIL_SHARE = 1 / 12;

/** P[k+1](t) from P[k] and P[k-1]. */
function nextLegendre(k: number, t: number, current: number, previous: number): number {
  return ((2 * k + 1) * t * current - k * previous) / (k + 1);
}

/** The coefficients up to half the rule's degree, which are exact for a polynomial of that degree. */
function project({ family, level, below, above }: NestedSequence): number[] {
  const weights = family.weights[level];
  const sums = new Array<number>(level === 0 ? 1 : 3 * 2 ** (level - 1)).fill(0);
  for (let i = 0; i < weights.length; i++) {
    const even = 0.5 * above[i] + 0.5 * below[i];
    const odd = 0.5 * above[i] - 0.5 * below[i];
    for (let k = 0, current = 1, previous = 0; k < sums.length; k++) {
      sums[k] += weights[i] * current * (k % 2 === 0 ? even : odd);
      const next = nextLegendre(k, family.nodes[i], current, previous);
      previous = current;
      current = next;
    }
  }
  return sums.map((sum, k) => (2 * k + 1) * sum);
}

function sizeOfLastTerms(coefficients: readonly number[]): number {
  return Math.max(
    0,
    ...coefficients.slice(-Math.max(2, coefficients.length * TAIL_SHARE)).map(Math.abs),
  );
}

export function hasFallingTerms(coefficients: readonly number[]): boolean {
  const largest = Math.max(...coefficients.map(Math.abs));
  return largest > 0 && sizeOfLastTerms(coefficients) <= FIRST_DIGIT * largest;
}

/** What terms like the last would add to an indefinite integral. */
export function truncationError({ lower, upper, coefficients }: LegendreSeries): number {
  return (
    (sizeOfLastTerms(coefficients) / (2 * coefficients.length - 1)) *
    Math.abs(halfLength(lower, upper))
  );
}

/**
 * Integrates, and expands the integrand in a series. Agreement of two rules is not enough for
 * that: they agree at once on any odd function. So the last terms, even and odd, must also
 * be too small to matter in an indefinite integral.
 */
export function expandByPatterson(
  options: PattersonOptions,
): Result<"rule-limit"> & { series: LegendreSeries } {
  const { lower, upper, tolerance } = options;
  let coefficients: number[] = [];
  const result = integrateByPatterson({
    ...options,
    alsoAccepts: (sequence, allowed, hasSearched) => {
      coefficients = project(sequence);
      // A series whose terms do not fall has not met the integrand, however small they are.
      if (!hasSearched && !hasFallingTerms(coefficients)) return false;
      const truncation = truncationError({ lower, upper, coefficients });
      // Parts of the range have integrals of the size of that of |f|, even if the whole cancels.
      const share = Math.max(tolerance.relative, ROUNDING_NOISE);
      return truncation <= Math.max(allowed, share * sequence.magnitude);
    },
  });
  const series = { lower, upper, coefficients };
  if (coefficients.every(Number.isFinite)) return { ...result, series };
  return { ...nonFiniteResult(OVERFLOW, result.evaluations), series };
}

/** The integral of a series between two points of its range. */
export function integrateSeries(series: LegendreSeries, from: number, to: number): Result<never> {
  if (from === to) return resultOf(0, 0, 0, "converged");
  const { lower, upper, coefficients } = series;
  const half = halfLength(lower, upper);
  // (P[k+1] - P[k-1]) / (2k + 1) is an antiderivative of P[k].
  const antiderivative = (x: number): number => {
    const t = (x - midpoint(lower, upper)) / half;
    let sum = 0;
    for (let k = 0, current = 1, previous = 0; k < coefficients.length; k++) {
      const next = nextLegendre(k, t, current, previous);
      sum += (coefficients[k] * (next - previous)) / (2 * k + 1);
      previous = current;
      current = next;
    }
    return sum * half;
  };
  const value = antiderivative(to) - antiderivative(from);
  if (Number.isFinite(value)) return resultOf(value, 0, 0, "converged");
  return nonFiniteResult(OVERFLOW, 0);
}
