import type { RealInput } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { solveTable } from "../shared/problems/table.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01GAC } from "./routines.generated.js";

/**
 * Integrates a function that is known only at four or more points.
 *
 * {@include table}
 *
 * Unlike in Fortran, `n` comes first.
 *
 * @public
 * @group Tabulated data
 */
export function d01gac(
  n: number,
  x: RealInput,
  y: RealInput,
  ans: Ref,
  er: Ref,
  fail: NagError | null,
): void {
  const exit = new Fail(D01GAC, fail, arguments.length);
  requireRef("d01gac", "ans", ans);
  requireRef("d01gac", "er", er);
  const outcome = solveTable("d01gac", x, y, n);
  ans.value = outcome.value;
  er.value = outcome.error;
  const found = outcome.diagnostic;
  // C's codes go by how the table begins.
  const isDisorder = found?.reason === "unordered" || found?.reason === "repeated";
  if (!isDisorder || x[1] > x[0]) exit.report(found);
  else exit.report({ ...found, reason: x[1] === x[0] ? "first-repeated" : "not-falling" });
}
