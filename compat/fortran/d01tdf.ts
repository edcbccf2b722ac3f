import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeRuleOfRecurrence } from "../shared/problems/recurrence.js";
import { Ifail } from "./ifail.js";
import { D01TDF } from "./routines.generated.js";

/**
 * Computes a Gauss rule from the recurrence of its orthogonal polynomials.
 *
 * {@include recurrence}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tdf(
  n: number,
  a: RealInput,
  b: RealArray,
  c: RealArray,
  muzero: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(D01TDF, ifail, arguments.length);
  exit.report(writeRuleOfRecurrence("d01tdf", { n, a, b, c, muzero, weight, abscis }));
}
