import type { RealArray } from "../arguments/arrays.js";
import { GAUSS_CHOICE } from "../arguments/keys.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { writeStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";
import { SELECTED_RULE_IFAILS } from "./ifails.js";
import { keyOf } from "./selected-key.js";
import type { GaussSelector } from "./selectors.js";

const SIGNATURE: Signature = {
  name: "d01bbf",
  parameters: "d01xxx, a, b, itype, n, weight, abscis, ifail",
};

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
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  const request = {
    ...GAUSS_CHOICE,
    key: keyOf("d01bbf", d01xxx, itype),
    a,
    b,
    n,
  };
  exit.report(writeStoredRule("d01bbf", request, weight, abscis), SELECTED_RULE_IFAILS);
}
