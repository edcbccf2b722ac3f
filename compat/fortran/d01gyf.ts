import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { PRIME_IFAILS } from "../exits/ifails.js";
import { writePrimeCoefficients } from "../problems/coefficients.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = { name: "d01gyf", parameters: "ndim, npts, vk, ifail" };

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyf(ndim: number, npts: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  exit.report(writePrimeCoefficients("d01gyf", ndim, npts, vk), PRIME_IFAILS);
}
