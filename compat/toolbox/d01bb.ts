import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { writeStoredRule } from "../shared/problems/stored-rule.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { selectedKey, type SelectorName } from "./selectors.js";
import { D01BB } from "./routines.generated.js";

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-selectors}
 *
 * @public
 * @group Gaussian rules
 */
export function d01bb(
  d01xxx: SelectorName,
  a: number,
  b: number,
  itype: number,
  n: number,
): [weight: Float64Array, abscis: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01BB);
  const request = {
    choice: GAUSS_CHOICE,
    key: selectedKey("d01bb", d01xxx, itype),
    a,
    b,
    n,
  };
  const weight = makeReals("d01bb", "n", n);
  const abscis = weight.slice();
  exit.report(writeStoredRule("d01bb", request, weight, abscis));
  return [weight, abscis, exit.ifail];
}
