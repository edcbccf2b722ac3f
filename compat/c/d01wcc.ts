import type { RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import { solveBox } from "../shared/problems/box.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01WCC } from "./routines.generated.js";

/**
 * Integrates over a box adaptively, to a relative accuracy.
 *
 * {@include box}
 *
 * There is no workspace, and `finval` comes before `acc`.
 *
 * @public
 * @group Several dimensions
 */
export function d01wcc<Comm>(
  ndim: number,
  f: PointCallback<CommReceived<Comm>>,
  a: RealInput,
  b: RealInput,
  minpts: Ref,
  maxpts: number,
  eps: number,
  finval: Ref,
  acc: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01WCC, fail, arguments.length);
  const integrand = new PointAdapter("d01wcc", "f", f, ndim, comm);
  exit.report(solveBox("d01wcc", integrand, { ndim, a, b, minpts, maxpts, eps, finval, acc }));
}
