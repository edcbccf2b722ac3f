import { primeLatticeVector } from "../../../src/lattice/search.js";
import { type RealArray, copyOut } from "../arguments/arrays.js";
import { requireInteger, requireReals } from "../arguments/checks.js";
import { COEFFICIENTS_LENGTHS } from "../arguments/lengths.generated.js";
import { type Diagnostic, atLeast } from "../exits/diagnostic.js";
import { LEAST_PRIME, notPrime, beyondSearch, beyondPatience } from "./lattice-search.js";
import { showRule } from "./watch.js";

const USE_TWO_PRIMES = "For a large rule use d01gzf (in C, d01gzc), which is far faster.";

export function writePrimeCoefficients(
  routine: string,
  ndim: number,
  npts: number,
  vk: RealArray,
): Diagnostic<"dimensions" | "too-few" | "not-prime" | "precision"> | undefined {
  requireInteger(routine, "ndim", ndim);
  requireInteger(routine, "npts", npts);
  requireReals(routine, "vk", vk, COEFFICIENTS_LENGTHS.vk({ ndim }));
  const violation =
    atLeast("dimensions", "ndim", ndim, 1) ??
    atLeast("too-few", "npts", npts, LEAST_PRIME) ??
    notPrime("not-prime", "npts", npts) ??
    beyondSearch(npts, USE_TWO_PRIMES) ??
    beyondPatience(ndim, npts, USE_TWO_PRIMES);
  if (!violation) copyOut(primeLatticeVector(npts, ndim), vk, ndim);
  showRule(routine, { family: "prime", dimensions: ndim, size: npts }, violation);
  return violation;
}
