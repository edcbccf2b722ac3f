import { writeCompositeCoefficients } from "../shared/problems/two-primes.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { D01GZ } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 *
 * @public
 * @group Lattice rules
 */
export function d01gz(ndim: number, np1: number, np2: number): [vk: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01GZ);
  const vk = makeReals("d01gz", "ndim", ndim);
  exit.report(writeCompositeCoefficients("d01gz", { ndim, np1, np2 }, vk));
  return [vk, exit.ifail];
}
