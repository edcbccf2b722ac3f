import type { RealArray } from "../shared/arguments/arrays.js";
import { writePrimeCoefficients } from "../shared/problems/coefficients.js";
import { D01GYC } from "../shared/signatures/names.generated.js";
import { NE_ACCURACY, NE_INT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyc(ndim: number, npts: number, vk: RealArray, fail: NagError | null): void {
  const exit = new Fail(D01GYC, fail, arguments.length);
  exit.report(writePrimeCoefficients("d01gyc", ndim, npts, vk), {
    dimensions: NE_INT,
    "too-few": NE_INT,
    "not-prime": NE_INT,
    precision: NE_ACCURACY,
  });
}
