import type { RealArray, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { writeRuleOfRecurrence } from "../problems/recurrence.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = {
  name: "d01tdf",
  parameters: "n, a, b, c, muzero, weight, abscis, ifail",
};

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
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  exit.report(writeRuleOfRecurrence("d01tdf", { n, a, b, c, muzero, weight, abscis }), {
    order: 1,
    indefinite: 2,
    "no-convergence": 3,
  });
}
