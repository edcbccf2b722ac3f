import type { RealArray, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { PointAdapter, type PointFunction } from "../callbacks/point.js";
import { requireWrkstr } from "../problems/box.js";
import { requireMonteCarloTypes, solveByMonteCarlo } from "../problems/monte-carlo.js";
import { D01GBF } from "../signatures/names.generated.js";
import { Ifail } from "./ifail.js";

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
  requireMonteCarloTypes("d01gbf", args);
  requireWrkstr("d01gbf", lenwrk, wrkstr);
  const resumed = wrkstr[lenwrk - 1] === 0 ? "warm" : "hot";
  exit.report(solveByMonteCarlo("d01gbf", integrand, args, mincls.value < 0 ? resumed : "cold"), {
    "too-small": 1,
    budgets: 1,
    "few-points": 1,
    tolerance: 1,
    "no-state": 1,
    "evaluation-limit": 2,
  });
}
