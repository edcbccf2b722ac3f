import { writePrimeCoefficients } from "../shared/problems/prime.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { D01GY } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gy(ndim: number, npts: number): [vk: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01GY);
  const vk = makeReals("d01gy", "ndim", ndim);
  exit.report(writePrimeCoefficients("d01gy", ndim, npts, vk));
  return [vk, exit.ifail];
}
