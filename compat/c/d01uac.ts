import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveByStoredRule } from "../problems/stored-gauss.js";
import type { VectorCallback } from "./callbacks.js";
import { STORED_RULE_CODES } from "./exit-codes.js";
import { Fail } from "./fail.js";
import { QUAD_TYPE } from "./menus.js";
import type { NagError } from "./nag-error.js";

/**
 * Applies one Gauss rule, with a vector callback. There is no error estimate.
 *
 * {@include gauss}
 * {@include gauss-types}
 *
 * @public
 * @group Gaussian rules
 */
export function d01uac<Comm>(
  quad_type: number,
  a: number,
  b: number,
  n: number,
  f: VectorCallback<Comm>,
  dinest: Ref,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail("d01uac", fail);
  requireRef("d01uac", "dinest", dinest);
  const request = { menu: QUAD_TYPE, key: quad_type, a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01uac", request, fromStoppable("d01uac", f, comm));
  dinest.value = outcome.value;
  exit.report(outcome.trouble, STORED_RULE_CODES);
}
