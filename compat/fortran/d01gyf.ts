import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writePrimeCoefficients } from "../shared/problems/prime.js";
import { Ifail } from "./ifail.js";
import { D01GYF } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyf(ndim: number, npts: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail(D01GYF, ifail, arguments.length);
  exit.report(writePrimeCoefficients("d01gyf", ndim, npts, vk));
}
