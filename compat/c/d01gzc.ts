import type { RealArray } from "../shared/arguments/arrays.js";
import { writeCompositeCoefficients } from "../shared/problems/coefficients.js";
import { D01GZC } from "../shared/signatures/names.generated.js";
import { NE_ACCURACY, NE_INT, NE_INT_2 } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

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
  exit.report(writeCompositeCoefficients("d01gzc", { ndim, np1, np2 }, vk), {
    dimensions: NE_INT,
    "too-few": NE_INT_2,
    "too-many": NE_INT_2,
    "first-not-prime": NE_INT,
    "second-not-prime": NE_INT,
    precision: NE_ACCURACY,
  });
}
