import { relativeError } from "../../src/common/tolerance.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { solveBySubdividing } from "../shared/problems/subdividing.js";
import { ToolboxIfail } from "./ifail.js";
import { D01AH } from "./routines.generated.js";

/**
 * Integrates over a finite range to a relative accuracy.
 *
 * {@include subdividing}
 *
 * @public
 * @group Finite range
 */
export function d01ah(
  a: number,
  b: number,
  epsr: number,
  f: ScalarFunction,
  nlimit: number,
): [result: number, npts: number, relerr: number, ifail: number] {
  const exit = new ToolboxIfail(D01AH);
  const outcome = solveBySubdividing("d01ah", fromScalar("d01ah", "f", f), { a, b, epsr, nlimit });
  exit.report(outcome.diagnostic);
  return [
    outcome.value,
    outcome.evaluations,
    relativeError(outcome.error, outcome.value),
    exit.ifail,
  ];
}
