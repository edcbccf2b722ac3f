import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";

import { solveInWrkstr } from "../shared/problems/monte-carlo.js";
import { Ifail } from "./ifail.js";
import { D01GBF } from "./routines.generated.js";

/**
 * Integrates over a box by adaptive Monte Carlo, and can be continued.
 *
 * {@include monte-carlo}
 * {@include monte-carlo-workspace}
 *
 * @public
 * @group Several dimensions
 */
export function d01gbf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  mincls: Ref,
  maxcls: number,
  functn: PointFunction,
  eps: number,
  acc: Ref,
  lenwrk: number,
  wrkstr: RealArray,
  finest: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01GBF, ifail, arguments.length);
  const integrand = new PointAdapter("d01gbf", "functn", functn, ndim);
  const args = { ndim, a, b, mincls, maxcls, eps, acc, lenwrk, wrkstr, finest };
  exit.report(solveInWrkstr("d01gbf", integrand, args));
}
