import type { RealArray } from "../shared/arguments/arrays.js";
import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { STORED_RULE_IFAILS } from "../shared/exits/ifails.js";
import { writeStoredRule } from "../shared/problems/stored-gauss.js";
import { D01TBF } from "../shared/signatures/names.generated.js";
import { Ifail } from "./ifail.js";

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
  const exit = new Ifail(D01TBF, ifail, arguments.length);
  const request = { choice: GAUSS_CHOICE, key, a, b, n };
  exit.report(writeStoredRule("d01tbf", request, weight, abscis), STORED_RULE_IFAILS);
}
