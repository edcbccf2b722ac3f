import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeComputedRule } from "../shared/problems/computed-rule.js";
import { Ifail } from "./ifail.js";
import { D01TCF } from "./routines.generated.js";

/**
 * Computes a Gauss rule of any order for a classical weight function.
 *
 * {@include computed-rule}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tcf(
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
  const exit = new Ifail(D01TCF, ifail, arguments.length);
  exit.report(writeComputedRule("d01tcf", { itype, a, b, c, d, n, weight, abscis }));
}
