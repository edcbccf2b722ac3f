import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { SELECTED_RULE_IFAILS } from "../shared/exits/ifails.js";
import { writeStoredRule } from "../shared/problems/stored-gauss.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { selectedKey, type SelectorName } from "./selectors.js";

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-selectors}
 *
 * @param d01xxx - The name of the rule's selector, from the table, as a string.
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
  const exit = new ToolboxIfail("d01bb", [1, 3]);
  const request = {
    choice: GAUSS_CHOICE,
    key: selectedKey("d01bb", d01xxx, itype),
    a,
    b,
    n,
  };
  const weight = makeReals("d01bb", "n", n);
  const abscis = weight.slice();
  exit.report(writeStoredRule("d01bb", request, weight, abscis), SELECTED_RULE_IFAILS);
  return [weight, abscis, exit.ifail];
}
