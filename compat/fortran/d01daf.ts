import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import type { ScalarFunction } from "../shared/callbacks/line.js";
import { solveIterated } from "../shared/problems/iterated.js";
import { Ifail } from "./ifail.js";
import { D01DAF } from "./routines.generated.js";

/**
 * Computes a double integral whose inner limits may vary.
 *
 * {@include iterated}
 *
 * @public
 * @group Several dimensions
 */
export function d01daf(
  ya: number,
  yb: number,
  phi1: ScalarFunction,
  phi2: ScalarFunction,
  f: (x: number, y: number) => number,
  absacc: number,
  ans: Ref,
  npts: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01DAF, ifail, arguments.length);
  requireRef("d01daf", "ans", ans);
  requireRef("d01daf", "npts", npts);
  const outcome = solveIterated("d01daf", { ya, yb, phi1, phi2, f, absacc });
  ans.value = outcome.value;
  npts.value = outcome.evaluations;
  exit.report(outcome.diagnostic);
}
