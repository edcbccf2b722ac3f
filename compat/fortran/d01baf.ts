import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveByStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";
import { SELECTED_RULE_IFAILS } from "./ifails.js";
import { GAUSS_KEYS } from "./keys.js";
import { type GaussSelector, keyOf } from "./selectors.js";

/**
 * Applies one Gauss rule with adjusted weights, and returns the integral. There is no error
 * estimate.
 *
 * {@include gauss}
 * {@include gauss-selectors}
 *
 * ```math
 * \int f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * @param fun - In. The whole integrand. `fun(x)` returns its value.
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
  const exit = new Ifail("d01baf", ifail);
  const request = { menu: GAUSS_KEYS, key: keyOf("d01baf", d01xxx, 1), a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01baf", request, {
    integrand: fromScalar("d01baf", "fun", fun),
  });
  exit.report(outcome.trouble, SELECTED_RULE_IFAILS);
  return outcome.value;
}
