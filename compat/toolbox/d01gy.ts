import { PRIME_IFAILS } from "../exits/ifails.js";
import { writePrimeCoefficients } from "../problems/coefficients.js";
import { makeCoefficients } from "./coefficients.js";
import { ToolboxExit } from "./exit.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 * {@include toolbox}
 *
 * @returns `[vk, ifail]`: the `ndim` coefficients, and 0 or a code from the table.
 * @public
 * @group Lattice rules
 */
export function d01gy(ndim: number, npts: number): [vk: Float64Array, ifail: number] {
  const exit = new ToolboxExit("d01gy", []);
  const vk = makeCoefficients("d01gy", ndim);
  exit.report(writePrimeCoefficients("d01gy", ndim, npts, vk), PRIME_IFAILS);
  return [vk, exit.ifail];
}
