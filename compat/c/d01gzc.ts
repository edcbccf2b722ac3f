import type { RealArray } from "../shared/arguments/arrays.js";
import { writeCompositeCoefficients } from "../shared/problems/two-primes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01GZC } from "./routines.generated.js";

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * {@include two-primes}
 *
 * @public
 * @group Lattice rules
 */
export function d01gzc(
  ndim: number,
  np1: number,
  np2: number,
  vk: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail(D01GZC, fail, arguments.length);
  exit.report(writeCompositeCoefficients("d01gzc", { ndim, np1, np2 }, vk));
}
