import type { RealArray } from "../arguments/arrays.js";
import { GAUSS_CHOICE } from "../arguments/keys.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { STORED_RULE_IFAILS } from "../exits/ifails.js";
import { writeStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = { name: "d01tbf", parameters: "key, a, b, n, weight, abscis, ifail" };

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-keys}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tbf(
  key: number,
  a: number,
  b: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  const request = { ...GAUSS_CHOICE, key, a, b, n };
  exit.report(writeStoredRule("d01tbf", request, weight, abscis), STORED_RULE_IFAILS);
}
