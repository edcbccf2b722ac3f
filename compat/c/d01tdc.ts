import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import { writeRuleOfRecurrence } from "../shared/problems/recurrence.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01TDC } from "./routines.generated.js";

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
  exit.report(writeRuleOfRecurrence("d01tdc", { n, a, b, c, muzero, weight, abscis }));
}
