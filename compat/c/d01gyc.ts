import type { RealArray } from "../shared/arguments/arrays.js";
import { writePrimeCoefficients } from "../shared/problems/prime.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01GYC } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyc(ndim: number, npts: number, vk: RealArray, fail: NagError | null): void {
  const exit = new Fail(D01GYC, fail, arguments.length);
  exit.report(writePrimeCoefficients("d01gyc", ndim, npts, vk));
}
