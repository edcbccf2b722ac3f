import { writeComputedRule } from "../shared/problems/computed-rule.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { D01BC } from "./routines.generated.js";

/**
 * Computes a Gauss rule of any order.
 *
 * {@include computed-rule}
 *
 * @public
 * @group Gaussian rules
 */
export function d01bc(
  itype: number,
  a: number,
  b: number,
  c: number,
  d: number,
  n: number,
): [weight: Float64Array, abscis: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01BC);
  const weight = makeReals("d01bc", "n", n);
  const abscis = weight.slice();
  exit.report(writeComputedRule("d01bc", { itype, a, b, c, d, n, weight, abscis }));
  return [weight, abscis, exit.ifail];
}
