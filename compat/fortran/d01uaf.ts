import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveByStoredRule } from "../problems/stored-gauss.js";
import type { GaussFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { STORED_RULE_IFAILS } from "./ifails.js";
import { GAUSS_KEYS } from "./keys.js";

/**
 * Applies one Gauss rule, on a finite or an infinite range. There is no error estimate.
 *
 * {@include gauss}
 * {@include gauss-keys}
 *
 * @public
 * @group Gaussian rules
 */
export function d01uaf<Iuser, Ruser>(
  key: number,
  a: number,
  b: number,
  n: number,
  f: GaussFunction<Iuser, Ruser>,
  dinest: Ref,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail("d01uaf", ifail);
  requireRef("d01uaf", "dinest", dinest);
  const request = { menu: GAUSS_KEYS, key, a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01uaf", request, fromStoppable("d01uaf", f, iuser, ruser));
  dinest.value = outcome.value;
  exit.report(outcome.trouble, STORED_RULE_IFAILS);
}
