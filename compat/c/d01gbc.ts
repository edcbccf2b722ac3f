import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { Fail } from "./fail.js";
import { solveWithOwnWorkspace } from "./monte-carlo.js";
import type { NagError } from "./nag-error.js";
import { D01GBC } from "./routines.generated.js";

/**
 * d01xbc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include monte-carlo}
 * {@include monte-carlo-c}
 *
 * @public
 * @group Several dimensions
 */
export function d01gbc(
  ndim: number,
  f: PointFunction,
  method: number,
  cont: number,
  a: RealInput,
  b: RealInput,
  mincls: Ref,
  maxcls: number,
  eps: number,
  finest: Ref,
  acc: Ref,
  comm_arr: Ref<RealArray | null>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01GBC, fail, arguments.length);
  const integrand = new PointAdapter("d01gbc", "f", f, ndim);
  exit.report(
    solveWithOwnWorkspace("d01gbc", integrand, {
      ndim,
      method,
      cont,
      a,
      b,
      mincls,
      maxcls,
      eps,
      finest,
      acc,
      comm_arr,
    }),
  );
}
