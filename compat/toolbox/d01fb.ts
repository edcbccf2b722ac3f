import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveProduct } from "../shared/problems/product.js";
import { asArray, commonLength, copyOfIntegers } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01FB } from "./routines.generated.js";

/**
 * Applies a product of one-dimensional rules. There is no error estimate.
 *
 * {@include product}
 *
 * @public
 * @group Several dimensions
 */
export function d01fb(
  nptvec: IntegerInput | number,
  weight: RealInput | number,
  abscis: RealInput | number,
  fun: PointFunction,
  ...options: NameValuePairs
): [result: number, ifail: number] {
  nptvec = asArray(nptvec);
  weight = asArray(weight);
  abscis = asArray(abscis);
  const exit = new ToolboxIfail(D01FB);
  const {
    ndim = copyOfIntegers("d01fb", "nptvec", nptvec).length,
    lwa = commonLength("d01fb", { weight, abscis }),
  } = readOptions("d01fb", options, ["ndim", "lwa"]);
  const integrand = new PointAdapter("d01fb", "fun", fun, ndim);
  const outcome = solveProduct("d01fb", integrand, { ndim, nptvec, lwa, weight, abscis });
  exit.report(outcome.diagnostic);
  return [outcome.value, exit.ifail];
}
