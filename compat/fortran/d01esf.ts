import type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { SparseAdapter } from "../shared/callbacks/sparse.js";
import { solveOnSparseGrid } from "../shared/problems/sparse.js";
import type { SparseFunction } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01ESF } from "./routines.generated.js";

/**
 * Integrates several smooth functions over the unit cube in many dimensions, on sparse grids.
 *
 * {@include sparse}
 *
 * @public
 * @group Several dimensions
 */
export function d01esf<Iuser, Ruser>(
  ni: number,
  ndim: number,
  f: SparseFunction<Iuser, Ruser>,
  maxdlv: IntegerInput,
  dinest: RealArray,
  errest: RealArray,
  ivalid: IntegerArray,
  iopts: IntegerInput,
  opts: RealInput,
  iuser: Iuser,
  ruser: Ruser,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ESF, ifail, arguments.length);
  const integrand = new SparseAdapter("d01esf", f, ni, ndim, { iuser, ruser });
  exit.report(
    solveOnSparseGrid("d01esf", integrand, {
      ni,
      ndim,
      maxdlv,
      dinest,
      errest,
      ivalid,
      iopts,
      opts,
    }),
  );
}
