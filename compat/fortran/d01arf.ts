import type { RealArray } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { solveIndefinite } from "../shared/problems/indefinite.js";
import { Ifail } from "./ifail.js";
import { D01ARF } from "./routines.generated.js";

/**
 * Computes a definite integral, and on request indefinite integrals within its range.
 *
 * {@include indefinite}
 *
 * @public
 * @group Finite range
 */
export function d01arf(
  a: number,
  b: number,
  f: ScalarFunction,
  relacc: number,
  absacc: number,
  maxrul: number,
  iparm: number,
  acc: Ref,
  ans: Ref,
  n: Ref,
  alpha: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ARF, ifail, arguments.length);
  requireRef("d01arf", "acc", acc);
  requireRef("d01arf", "ans", ans);
  requireRef("d01arf", "n", n);
  const args = { a, b, relacc, absacc, maxrul, iparm, alpha };
  const outcome = solveIndefinite("d01arf", fromScalar("d01arf", "f", f), args);
  ans.value = outcome.value;
  acc.value = outcome.error;
  n.value = outcome.evaluations;
  exit.report(outcome.diagnostic);
}
