import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writeCompositeCoefficients } from "../problems/coefficients.js";
import { Ifail } from "./ifail.js";

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 *
 * @public
 * @group Lattice rules
 */
export function d01gzf(ndim: number, np1: number, np2: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail("d01gzf", ifail);
  exit.report(writeCompositeCoefficients("d01gzf", { ndim, np1, np2 }, vk), {
    dimensions: 1,
    "too-few": 2,
    "too-many": 3,
    "first-not-prime": 4,
    "second-not-prime": 5,
    precision: 6,
  });
}
