import { compositeLatticeVector } from "../../../src/lattice/search.js";
import { type RealArray, copyOut } from "../arguments/arrays.js";
import { requireInteger, requireReals } from "../arguments/checks.js";
import { COEFFICIENTS_LENGTHS } from "../arguments/lengths.generated.js";
import { type Diagnostic, atLeast, broken } from "../exits/diagnostic.js";
import { LEAST_PRIME, notPrime, beyondSearch, beyondPatience } from "./lattice-search.js";
import { showRule } from "./watch.js";

const LARGEST_INTEGER = 2 ** 31 - 1;

const USE_SMALLER = "Use a smaller np1, near the square of np2, and more shifts.";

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
  requireReals(routine, "vk", vk, COEFFICIENTS_LENGTHS.vk({ ndim }));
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
  showRule(
    routine,
    { family: "twoPrimes", dimensions: ndim, firstPrime: np1, secondPrime: np2 },
    violation,
  );
  return violation;
}
