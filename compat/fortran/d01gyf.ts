import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writePrimeCoefficients } from "../problems/coefficients.js";
import { Ifail } from "./ifail.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyf(ndim: number, npts: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail("d01gyf", ifail);
  exit.report(writePrimeCoefficients("d01gyf", ndim, npts, vk), {
    dimensions: 1,
    "too-few": 2,
    "not-prime": 3,
    precision: 4,
  });
}
