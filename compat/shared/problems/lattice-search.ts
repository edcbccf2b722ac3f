// The limits of a search for Korobov coefficients, with one prime or with two.
import { isPrime } from "../../../src/lattice/modular.js";
import { broken, type Diagnostic, diagnostic } from "../exits/diagnostic.js";

export const LEAST_PRIME = 5;

/**
 * The largest p whose square is exact in a double, beyond which NAG warns of lost precision. A
 * search of that size would take days, so it is not begun.
 */
const LARGEST_SEARCH = 94_906_265;

/** The most dimensions × prime² of a search: some hours of work. A million points in 20 are 2e13. */
const MOST_WORK = 1e14;

const NO_SEARCH = "No search was made, and vk is not set.";

export function notPrime<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
): Diagnostic<Reason> | undefined {
  return isPrime(value) ? undefined : broken(reason, { [name]: value }, `${name} is prime`);
}

export function beyondSearch(points: number, advice: string): Diagnostic<"precision"> | undefined {
  if (points <= LARGEST_SEARCH) return undefined;
  return diagnostic(
    "precision",
    `A rule of ${points} points is beyond the limit of ${LARGEST_SEARCH}.`,
    NO_SEARCH,
    advice,
  );
}

export function beyondPatience(
  ndim: number,
  prime: number,
  advice: string,
): Diagnostic<"precision"> | undefined {
  if (ndim === 1 || ndim * prime * prime <= MOST_WORK) return undefined;
  return diagnostic(
    "precision",
    `A search over ${prime} points in ${ndim} dimensions is too long.`,
    `The limit on ndim times the square of the prime is ${MOST_WORK.toExponential()}.`,
    NO_SEARCH,
    advice,
  );
}
