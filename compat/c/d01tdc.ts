import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import { writeRuleOfRecurrence } from "../shared/problems/recurrence.js";
import { D01TDC } from "../shared/signatures/names.generated.js";
import { NE_CONVERGENCE, NE_INT, NE_INTERNAL_ERROR } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Computes a Gauss rule from the recurrence of its orthogonal polynomials.
 *
 * {@include recurrence}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tdc(
  n: number,
  a: RealInput,
  b: RealArray,
  c: RealArray,
  muzero: number,
  weight: RealArray,
  abscis: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail(D01TDC, fail, arguments.length);
  exit.report(writeRuleOfRecurrence("d01tdc", { n, a, b, c, muzero, weight, abscis }), {
    order: NE_INT,
    indefinite: NE_INTERNAL_ERROR,
    "no-convergence": NE_CONVERGENCE,
  });
}
