import type { RealArray } from "../shared/arguments/arrays.js";
import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeStoredRule } from "../shared/problems/stored-rule.js";
import { Ifail } from "./ifail.js";
import { D01TBF } from "./routines.generated.js";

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
  exit.report(writeStoredRule("d01tbf", request, weight, abscis));
}
