import type { RealArray } from "../shared/arguments/arrays.js";
import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeStoredRule } from "../shared/problems/stored-rule.js";
import { Ifail } from "./ifail.js";
import { keyOf } from "./selected-key.js";
import type { GaussSelector } from "./selectors.js";
import { D01BBF } from "./routines.generated.js";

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
  const exit = new Ifail(D01BBF, ifail, arguments.length);
  const request = {
    choice: GAUSS_CHOICE,
    key: keyOf("d01bbf", d01xxx, itype),
    a,
    b,
    n,
  };
  exit.report(writeStoredRule("d01bbf", request, weight, abscis));
}
