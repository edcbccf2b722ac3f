import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveBall } from "../shared/problems/ball.js";
import { Ifail } from "./ifail.js";
import { D01JAF } from "./routines.generated.js";

/**
 * Integrates over a ball in 2, 3 or 4 dimensions, with singularities allowed at its centre and on
 * its surface.
 *
 * {@include ball}
 *
 * @public
 * @group Several dimensions
 */
export function d01jaf(
  f: PointFunction,
  ndim: number,
  radius: number,
  epsa: number,
  epsr: number,
  method: number,
  icoord: number,
  result: Ref,
  esterr: Ref,
  nevals: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01JAF, ifail, arguments.length);
  requireRef("d01jaf", "result", result);
  requireRef("d01jaf", "esterr", esterr);
  requireRef("d01jaf", "nevals", nevals);
  const args = { ndim, radius, epsa, epsr, method, icoord };
  const outcome = solveBall("d01jaf", new PointAdapter("d01jaf", "f", f, ndim), args);
  result.value = outcome.value;
  esterr.value = outcome.error;
  nevals.value = outcome.evaluations;
  exit.report(outcome.diagnostic);
}
