import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveProduct } from "../shared/problems/product.js";
import { Ifail } from "./ifail.js";
import { D01FBF } from "./routines.generated.js";

/**
 * Applies a product of one-dimensional rules, and returns the sum. There is no error estimate.
 *
 * {@include product}
 *
 * @returns The integral.
 * @public
 * @group Several dimensions
 */
export function d01fbf(
  ndim: number,
  nptvec: IntegerInput,
  lwa: number,
  weight: RealInput,
  abscis: RealInput,
  f: PointFunction,
  ifail: Ref,
): number {
  const exit = new Ifail(D01FBF, ifail, arguments.length);
  const outcome = solveProduct("d01fbf", new PointAdapter("d01fbf", "f", f, ndim), {
    ndim,
    nptvec,
    lwa,
    weight,
    abscis,
  });
  exit.report(outcome.diagnostic);
  return outcome.value;
}
