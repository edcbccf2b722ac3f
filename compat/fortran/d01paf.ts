import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { PointAdapter, type PointFunction } from "../callbacks/point.js";
import { SIMPLEX_IFAILS } from "../exits/ifails.js";
import { solveSimplex } from "../problems/simplex.js";
import { D01PAF } from "../signatures/names.generated.js";
import { Ifail } from "./ifail.js";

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
    SIMPLEX_IFAILS,
  );
}
