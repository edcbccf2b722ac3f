import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveBall } from "../shared/problems/ball.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01JA } from "./routines.generated.js";

/**
 * Integrates over a ball in 2, 3 or 4 dimensions, with singularities allowed at its centre and on
 * its surface.
 *
 * {@include ball}
 *
 * @public
 * @group Several dimensions
 */
export function d01ja(
  f: PointFunction,
  ndim: number,
  radius: number,
  epsa: number,
  epsr: number,
  icoord: number,
  ...options: NameValuePairs
): [result: number, esterr: number, nevals: number, ifail: number] {
  const exit = new ToolboxIfail(D01JA);
  const { method = D01JA.defaults.method } = readOptions("d01ja", options, ["method"]);
  const integrand = new PointAdapter("d01ja", "f", f, ndim);
  const outcome = solveBall("d01ja", integrand, { ndim, radius, epsa, epsr, method, icoord });
  exit.report(outcome.diagnostic);
  return [outcome.value, outcome.error, outcome.evaluations, exit.ifail];
}
