import { PRIME_IFAILS } from "../shared/exits/ifails.js";
import { writePrimeCoefficients } from "../shared/problems/coefficients.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gy(ndim: number, npts: number): [vk: Float64Array, ifail: number] {
  const exit = new ToolboxIfail("d01gy", []);
  const vk = makeReals("d01gy", "ndim", ndim);
  exit.report(writePrimeCoefficients("d01gy", ndim, npts, vk), PRIME_IFAILS);
  return [vk, exit.ifail];
}
