import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import { writeRecurrenceOfMoments } from "../shared/problems/moments.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01TEC } from "./routines.generated.js";

/**
 * Computes the recurrence of the orthogonal polynomials of a weight function, from its moments.
 *
 * {@include moments}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tec(
  n: number,
  mu: RealInput,
  a: RealArray,
  b: RealArray,
  c: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail(D01TEC, fail, arguments.length);
  exit.report(writeRecurrenceOfMoments("d01tec", n, mu, { a, b, c }));
}
