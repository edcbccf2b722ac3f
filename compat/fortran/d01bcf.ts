import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeComputedRule } from "../shared/problems/computed-rule.js";
import { Ifail } from "./ifail.js";
import { D01BCF } from "./routines.generated.js";

/**
 * Computes a Gauss rule of any order. It is the older name of {@link d01tcf}.
 *
 * {@include computed-rule}
 *
 * @public
 * @group Gaussian rules
 */
export function d01bcf(
  itype: number,
  a: number,
  b: number,
  c: number,
  d: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(D01BCF, ifail, arguments.length);
  exit.report(writeComputedRule("d01bcf", { itype, a, b, c, d, n, weight, abscis }));
}
