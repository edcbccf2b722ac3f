import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import { solveProduct } from "../shared/problems/product.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01FBC } from "./routines.generated.js";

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
  exit.report(outcome.diagnostic);
  return outcome.value;
}
