// Korobov coefficients for the caller's own number of points.
import { isPrime } from "../../../src/lattice/modular.js";
import { compositeLatticeVector, primeLatticeVector } from "../../../src/lattice/search.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { requireInteger, requireReals } from "../arguments/checks.js";
import { atLeast, broken, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { showRule } from "./watch.js";

const LEAST_PRIME = 5;
const LARGEST_INTEGER = 2 ** 31 - 1;

/**
 * The largest p whose square is exact in a double, beyond which NAG warns of lost precision. A
 * search of that size would take days, so it is not begun.
 */
const LARGEST_SEARCH = 94_906_265;

/** The most dimensions × prime² of a search: some hours of work. A million points in 20 are 2e13. */
const MOST_WORK = 1e14;

const NO_SEARCH = "No search was made, and vk is not set.";
const USE_TWO_PRIMES = "For a large rule use d01gzf (in C, d01gzc), which is far faster.";
const USE_SMALLER = "Use a smaller np1, near the square of np2, and more shifts.";

function notPrime<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
): Diagnostic<Reason> | undefined {
  return isPrime(value) ? undefined : broken(reason, { [name]: value }, `${name} is prime`);
}

function beyondSearch(points: number, advice: string): Diagnostic<"precision"> | undefined {
  if (points <= LARGEST_SEARCH) return undefined;
  return diagnostic(
    "precision",
    `A rule of ${points} points is beyond the limit of ${LARGEST_SEARCH}.`,
    NO_SEARCH,
    advice,
  );
}

function beyondPatience(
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

export function writePrimeCoefficients(
  routine: string,
  ndim: number,
  npts: number,
  vk: RealArray,
): Diagnostic<"dimensions" | "too-few" | "not-prime" | "precision"> | undefined {
  requireInteger(routine, "ndim", ndim);
  requireInteger(routine, "npts", npts);
  requireReals(routine, "vk", vk, ndim);
  const violation =
    atLeast("dimensions", "ndim", ndim, 1) ??
    atLeast("too-few", "npts", npts, LEAST_PRIME) ??
    notPrime("not-prime", "npts", npts) ??
    beyondSearch(npts, USE_TWO_PRIMES) ??
    beyondPatience(ndim, npts, USE_TWO_PRIMES);
  if (!violation) copyOut(primeLatticeVector(npts, ndim), vk, ndim);
  showRule(routine, "prime lattice", { ndim, npts }, violation);
  return violation;
}

export function writeCompositeCoefficients(
  routine: string,
  { ndim, np1, np2 }: Record<"ndim" | "np1" | "np2", number>,
  vk: RealArray,
):
  | Diagnostic<
      "dimensions" | "too-few" | "too-many" | "first-not-prime" | "second-not-prime" | "precision"
    >
  | undefined {
  requireInteger(routine, "ndim", ndim);
  requireInteger(routine, "np1", np1);
  requireInteger(routine, "np2", np2);
  requireReals(routine, "vk", vk, ndim);
  const areOrdered = np1 >= LEAST_PRIME && np2 >= 2 && np1 > np2;
  const violation =
    atLeast("dimensions", "ndim", ndim, 1) ??
    (areOrdered
      ? undefined
      : broken("too-few", { np1, np2 }, `np1 >= ${LEAST_PRIME} and np1 > np2 >= 2`)) ??
    (np1 * np2 <= LARGEST_INTEGER
      ? undefined
      : broken("too-many", { np1, np2 }, `np1 * np2 <= ${LARGEST_INTEGER}`)) ??
    notPrime("first-not-prime", "np1", np1) ??
    notPrime("second-not-prime", "np2", np2) ??
    beyondSearch(np1 * np2, USE_SMALLER) ??
    beyondPatience(ndim, np1, USE_SMALLER);
  if (!violation) copyOut(compositeLatticeVector(np1, np2, ndim), vk, ndim);
  showRule(routine, "composite lattice", { ndim, np1, np2 }, violation);
  return violation;
}
