import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromPointFunction, type PointFunction } from "../callbacks/functions.js";
import { solveProduct } from "../problems/product-rule.js";
import { Ifail } from "./ifail.js";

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
  const exit = new Ifail("d01fbf", ifail);
  const outcome = solveProduct("d01fbf", fromPointFunction("d01fbf", "f", f), {
    ndim,
    nptvec,
    lwa,
    weight,
    abscis,
  });
  exit.report(outcome.trouble, { constraint: 1 });
  return outcome.value;
}
