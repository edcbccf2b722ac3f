import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { TWO_PRIMES_IFAILS } from "../exits/ifails.js";
import { writeCompositeCoefficients } from "../problems/coefficients.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = { name: "d01gzf", parameters: "ndim, np1, np2, vk, ifail" };

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 *
 * @public
 * @group Lattice rules
 */
export function d01gzf(ndim: number, np1: number, np2: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  exit.report(writeCompositeCoefficients("d01gzf", { ndim, np1, np2 }, vk), TWO_PRIMES_IFAILS);
}
