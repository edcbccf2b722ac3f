import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { type Ref, ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { gaussCall } from "../shared/problems/gauss.js";
import { Ifail } from "./ifail.js";
import { keyOf } from "./selected-key.js";
import type { GaussSelector } from "./selectors.js";
import { D01BAF } from "./routines.generated.js";

/**
 * Applies one Gauss rule with adjusted weights, and returns the integral. There is no error
 * estimate.
 *
 * {@include gauss}
 * {@include gauss-selectors}
 *
 * @returns The integral.
 * @public
 * @group Gaussian rules
 */
export function d01baf(
  d01xxx: GaussSelector,
  a: number,
  b: number,
  n: number,
  fun: ScalarFunction,
  ifail: Ref,
): number {
  const exit = new Ifail(D01BAF, ifail, arguments.length);
  const key = keyOf("d01baf", d01xxx, 1);
  const [call, result] = [gaussCall("d01baf"), ref()];
  useScalar(call.integrand, "fun", fun);
  exit.report(call.solve(GAUSS_CHOICE, key, a, b, n, result));
  return result.value;
}
