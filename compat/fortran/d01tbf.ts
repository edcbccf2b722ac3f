import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writeStoredRule } from "../problems/stored-gauss.js";
import { Ifail } from "./ifail.js";
import { STORED_RULE_IFAILS } from "./ifails.js";
import { GAUSS_KEYS } from "./keys.js";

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
  const exit = new Ifail("d01tbf", ifail);
  const request = { menu: GAUSS_KEYS, key, a, b, n, orderName: "n" };
  exit.report(writeStoredRule("d01tbf", request, weight, abscis), STORED_RULE_IFAILS);
}
