import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { requireWrkstr } from "../shared/problems/cubature.js";
import { solveBox } from "../shared/problems/box.js";
import { Ifail } from "./ifail.js";
import { D01FCF } from "./routines.generated.js";

/**
 * Integrates over a box adaptively, to a relative accuracy.
 *
 * {@include box}
 *
 * @public
 * @group Several dimensions
 */
export function d01fcf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  minpts: Ref,
  maxpts: number,
  functn: PointFunction,
  eps: number,
  acc: Ref,
  lenwrk: number,
  wrkstr: RealArray,
  finval: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01FCF, ifail, arguments.length);
  requireWrkstr("d01fcf", lenwrk, wrkstr);
  const integrand = new PointAdapter("d01fcf", "functn", functn, ndim);
  exit.report(
    solveBox("d01fcf", integrand, {
      ndim,
      a,
      b,
      minpts,
      maxpts,
      eps,
      acc,
      finval,
      lenwrk,
    }),
  );
}
