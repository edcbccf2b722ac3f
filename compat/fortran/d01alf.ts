import type { IntegerArray, RealArray, RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { BREAK_NAMES, solveWithBreaks } from "../shared/problems/breaks.js";
import { budgetWithBreaks, workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01ALF } from "./routines.generated.js";

/**
 * Integrates over a finite range with known difficult points, with a scalar callback.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01alf(
  f: ScalarFunction,
  a: number,
  b: number,
  npts: number,
  points: RealInput,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ALF, ifail, arguments.length);
  requireInteger("d01alf", "npts", npts);
  const budget = budgetWithBreaks(npts);
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: npts };
  const call = workspaceCall("d01alf", epsabs, epsrel, result, abserr).open(w, lw, iw, liw, budget);
  useScalar(call.integrand, "f", f);
  const found = solveWithBreaks(call, a, b, breaks);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
