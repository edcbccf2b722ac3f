import type { RealInput } from "../shared/arguments/arrays.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { solveIndefinite } from "../shared/problems/indefinite.js";
import { copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { D01AR } from "./routines.generated.js";

/**
 * Computes a definite integral, and on request indefinite integrals within its range.
 *
 * {@include indefinite}
 *
 * @public
 * @group Finite range
 */
export function d01ar(
  a: number,
  b: number,
  fun: ScalarFunction,
  relacc: number,
  absacc: number,
  maxrul: number,
  iparm: number,
  alpha: RealInput,
): [acc: number, ans: number, n: number, alpha: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01AR);
  const args = { a, b, relacc, absacc, maxrul, iparm, alpha: copyOfReals("d01ar", "alpha", alpha) };
  const outcome = solveIndefinite("d01ar", fromScalar("d01ar", "fun", fun), args);
  exit.report(outcome.diagnostic);
  return [outcome.error, outcome.value, outcome.evaluations, args.alpha, exit.ifail];
}
