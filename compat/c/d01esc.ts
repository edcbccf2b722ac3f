import type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
import { SparseAdapter } from "../shared/callbacks/sparse.js";
import { solveOnSparseGrid } from "../shared/problems/sparse.js";
import type { CommGiven, CommReceived, SparseCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01ESC } from "./routines.generated.js";

/**
 * Integrates several smooth functions over the unit cube in many dimensions, on sparse grids.
 *
 * {@include sparse}
 *
 * @public
 * @group Several dimensions
 */
export function d01esc<Comm>(
  ni: number,
  ndim: number,
  f: SparseCallback<CommReceived<Comm>>,
  maxdlv: IntegerInput,
  dinest: RealArray,
  errest: RealArray,
  ivalid: IntegerArray,
  iopts: IntegerInput,
  opts: RealInput,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01ESC, fail, arguments.length);
  const integrand = new SparseAdapter("d01esc", f, ni, ndim, { comm });
  exit.report(
    solveOnSparseGrid("d01esc", integrand, {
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
