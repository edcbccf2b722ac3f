import type { RealInput } from "../shared/arguments/arrays.js";
import { solveTable } from "../shared/problems/table.js";
import { commonLength } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01GA } from "./routines.generated.js";

/**
 * Integrates a function that is known only at four or more points.
 *
 * {@include table}
 *
 * @public
 * @group Tabulated data
 */
export function d01ga(
  x: RealInput,
  y: RealInput,
  ...options: NameValuePairs
): [ans: number, er: number, ifail: number] {
  const exit = new ToolboxIfail(D01GA);
  const { n = commonLength("d01ga", { x, y }) } = readOptions("d01ga", options, ["n"]);
  const outcome = solveTable("d01ga", x, y, n);
  exit.report(outcome.diagnostic);
  return [outcome.value, outcome.error, exit.ifail];
}
