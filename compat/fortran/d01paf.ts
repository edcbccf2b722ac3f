import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveSimplex } from "../shared/problems/simplex.js";
import { Ifail } from "./ifail.js";
import { D01PAF } from "./routines.generated.js";

/**
 * Integrates over a simplex, by rules of rising order.
 *
 * {@include simplex}
 *
 * @public
 * @group Several dimensions
 */
export function d01paf(
  ndim: number,
  vert: RealArray,
  ldvert: number,
  sdvert: number,
  f: PointFunction,
  minord: Ref,
  maxord: number,
  finvls: RealArray,
  esterr: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01PAF, ifail, arguments.length);
  const integrand = new PointAdapter("d01paf", "f", f, ndim);
  exit.report(
    solveSimplex("d01paf", integrand, {
      ndim,
      vert,
      ldvert,
      sdvert,
      minord,
      maxord,
      finvls,
      esterr,
    }),
  );
}
