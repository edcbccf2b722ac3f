import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeRecurrenceOfMoments } from "../shared/problems/moments.js";
import { Ifail } from "./ifail.js";
import { D01TEF } from "./routines.generated.js";

/**
 * Computes the recurrence of the orthogonal polynomials of a weight function, from its moments.
 *
 * {@include moments}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tef(
  n: number,
  mu: RealInput,
  a: RealArray,
  b: RealArray,
  c: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(D01TEF, ifail, arguments.length);
  exit.report(writeRecurrenceOfMoments("d01tef", n, mu, { a, b, c }));
}
