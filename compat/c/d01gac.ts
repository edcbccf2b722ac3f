import type { RealInput } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { solveTable } from "../shared/problems/tabulated.js";
import { D01GAC } from "../shared/signatures/names.generated.js";
import {
  NE_INT_ARG_LT,
  NE_NOT_STRICTLY_DECREASING,
  NE_NOT_STRICTLY_INCREASING,
  NE_QUAD_FIRST_TWO_PTS_EQL,
} from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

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
  const against = x[1] > x[0] ? NE_NOT_STRICTLY_INCREASING : NE_NOT_STRICTLY_DECREASING;
  const disorder = x[1] === x[0] ? NE_QUAD_FIRST_TWO_PTS_EQL : against;
  ans.value = outcome.value;
  er.value = outcome.error;
  exit.report(outcome.diagnostic, {
    "too-few": NE_INT_ARG_LT,
    unordered: disorder,
    repeated: disorder,
  });
}
