import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import { solveProduct } from "../shared/problems/product-rule.js";
import { D01FBC } from "../shared/signatures/names.generated.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { NE_INT, NE_INT_2 } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Applies a product of one-dimensional rules, and returns the sum. There is no error estimate.
 *
 * {@include product}
 *
 * @returns The integral.
 * @public
 * @group Several dimensions
 */
export function d01fbc<Comm>(
  ndim: number,
  nptvec: IntegerInput,
  lwa: number,
  weight: RealInput,
  abscis: RealInput,
  f: PointCallback<CommReceived<Comm>>,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): number {
  const exit = new Fail(D01FBC, fail, arguments.length);
  const integrand = new PointAdapter("d01fbc", "f", f, ndim, comm);
  const outcome = solveProduct("d01fbc", integrand, { ndim, nptvec, lwa, weight, abscis });
  exit.report(outcome.diagnostic, { dimensions: NE_INT, size: NE_INT_2 });
  return outcome.value;
}
