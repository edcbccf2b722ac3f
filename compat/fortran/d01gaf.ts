import type { RealInput } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { solveTable } from "../shared/problems/table.js";
import { Ifail } from "./ifail.js";
import { D01GAF } from "./routines.generated.js";

/**
 * Integrates a function that is known only at four or more points.
 *
 * {@include table}
 *
 * @public
 * @group Tabulated data
 */
export function d01gaf(x: RealInput, y: RealInput, n: number, ans: Ref, er: Ref, ifail: Ref): void {
  const exit = new Ifail(D01GAF, ifail, arguments.length);
  requireRef("d01gaf", "ans", ans);
  requireRef("d01gaf", "er", er);
  const outcome = solveTable("d01gaf", x, y, n);
  ans.value = outcome.value;
  er.value = outcome.error;
  exit.report(outcome.diagnostic);
}
