import type { RealArray } from "../arguments/arrays.js";
import type { Signature } from "../arguments/signature.js";
import { writePrimeCoefficients } from "../problems/coefficients.js";
import { NE_ACCURACY, NE_INT } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

const SIGNATURE: Signature = { name: "d01gyc", parameters: "ndim, npts, vk, fail" };

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * {@include prime}
 *
 * @public
 * @group Lattice rules
 */
export function d01gyc(ndim: number, npts: number, vk: RealArray, fail: NagError | null): void {
  const exit = new Fail(SIGNATURE, fail, arguments.length);
  exit.report(writePrimeCoefficients("d01gyc", ndim, npts, vk), {
    dimensions: NE_INT,
    "too-few": NE_INT,
    "not-prime": NE_INT,
    precision: NE_ACCURACY,
  });
}
