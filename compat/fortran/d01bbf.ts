import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writeStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";
import { SELECTED_RULE_IFAILS } from "./ifails.js";
import { GAUSS_KEYS } from "./keys.js";
import { type GaussSelector, keyOf } from "./selectors.js";

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-selectors}
 *
 * @public
 * @group Gaussian rules
 */
export function d01bbf(
  d01xxx: GaussSelector,
  a: number,
  b: number,
  itype: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01bbf", ifail);
  const request = {
    menu: GAUSS_KEYS,
    key: keyOf("d01bbf", d01xxx, itype),
    a,
    b,
    n,
    orderName: "n",
  };
  exit.report(writeStoredRule("d01bbf", request, weight, abscis), SELECTED_RULE_IFAILS);
}
