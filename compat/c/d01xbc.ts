import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { solveWithOwnWorkspace } from "./monte-carlo.js";
import type { NagError } from "./nag-error.js";
import { D01XBC } from "./routines.generated.js";

/**
 * Integrates over a box by adaptive Monte Carlo, and can be continued.
 *
 * {@include monte-carlo}
 * {@include monte-carlo-c}
 *
 * @public
 * @group Several dimensions
 */
export function d01xbc<Comm>(
  ndim: number,
  f: PointCallback<CommReceived<Comm>>,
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
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01XBC, fail, arguments.length);
  const integrand = new PointAdapter("d01xbc", "f", f, ndim, comm);
  exit.report(
    solveWithOwnWorkspace("d01xbc", integrand, {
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
