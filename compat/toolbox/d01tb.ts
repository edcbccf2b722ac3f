import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { writeStoredRule } from "../shared/problems/stored-rule.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { D01TB } from "./routines.generated.js";

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-keys}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tb(
  key: number,
  a: number,
  b: number,
  n: number,
): [weight: Float64Array, abscis: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01TB);
  const weight = makeReals("d01tb", "n", n);
  const abscis = weight.slice();
  exit.report(writeStoredRule("d01tb", { choice: GAUSS_CHOICE, key, a, b, n }, weight, abscis));
  return [weight, abscis, exit.ifail];
}
