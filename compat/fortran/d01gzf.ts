import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeCompositeCoefficients } from "../shared/problems/two-primes.js";
import { Ifail } from "./ifail.js";
import { D01GZF } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 *
 * @public
 * @group Lattice rules
 */
export function d01gzf(ndim: number, np1: number, np2: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail(D01GZF, ifail, arguments.length);
  exit.report(writeCompositeCoefficients("d01gzf", { ndim, np1, np2 }, vk));
}
