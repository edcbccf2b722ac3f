import type { ScalarFunction } from "../shared/callbacks/line.js";
import { solveIterated } from "../shared/problems/iterated.js";
import { ToolboxIfail } from "./ifail.js";
import { D01DA } from "./routines.generated.js";

/**
 * Computes a double integral whose inner limits may vary.
 *
 * {@include iterated}
 *
 * @public
 * @group Several dimensions
 */
export function d01da(
  ya: number,
  yb: number,
  phi1: ScalarFunction,
  phi2: ScalarFunction,
  f: (x: number, y: number) => number,
  absacc: number,
): [ans: number, npts: number, ifail: number] {
  const outcome = solveIterated("d01da", { ya, yb, phi1, phi2, f, absacc });
  const exit = new ToolboxIfail(D01DA);
  exit.report(outcome.diagnostic);
  return [outcome.value, outcome.evaluations, exit.ifail];
}
