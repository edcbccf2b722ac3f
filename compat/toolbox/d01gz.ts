import { TWO_PRIMES_IFAILS } from "../exits/ifails.js";
import { writeCompositeCoefficients } from "../problems/coefficients.js";
import { makeCoefficients } from "./coefficients.js";
import { ToolboxExit } from "./exit.js";

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 * {@include toolbox}
 *
 * @returns `[vk, ifail]`: the `ndim` coefficients, and 0 or a code from the table.
 * @public
 * @group Lattice rules
 */
export function d01gz(ndim: number, np1: number, np2: number): [vk: Float64Array, ifail: number] {
  const exit = new ToolboxExit("d01gz", []);
  const vk = makeCoefficients("d01gz", ndim);
  exit.report(writeCompositeCoefficients("d01gz", { ndim, np1, np2 }, vk), TWO_PRIMES_IFAILS);
  return [vk, exit.ifail];
}
