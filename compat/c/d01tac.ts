import { solveByStoredRule } from "../problems/stored-gauss.js";
import { fromScalarCallback, type ScalarCallback } from "./callbacks.js";
import { NE_QUAD_GAUSS_CONS, NE_QUAD_GAUSS_NPTS_RULE } from "./codes.js";
import { STORED_RULE_CODES } from "./exit-codes.js";
import { Fail } from "./fail.js";
import { GAUSS_FORMULAE } from "./menus.js";
import type { NagError } from "./nag-error.js";

/**
 * Applies one Gauss rule, with a scalar callback, and returns the integral. There is no error
 * estimate.
 *
 * {@include gauss}
 * {@include gauss-formulae}
 *
 * ```math
 * \int f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * @returns The integral, or 0 after an input error.
 * @public
 * @group Gaussian rules
 */
export function d01tac<Comm>(
  quadrule: number,
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  npts: number,
  comm: Comm,
  fail: NagError | null,
): number {
  const exit = new Fail("d01tac", fail);
  const request = { menu: GAUSS_FORMULAE, key: quadrule, a, b, n: npts, orderName: "npts" };
  const outcome = solveByStoredRule("d01tac", request, {
    integrand: fromScalarCallback("d01tac", "f", f, comm),
  });
  exit.report(outcome.trouble, {
    ...STORED_RULE_CODES,
    parameters: NE_QUAD_GAUSS_CONS,
    order: NE_QUAD_GAUSS_NPTS_RULE,
  });
  return outcome.value;
}
