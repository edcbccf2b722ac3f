import type { RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { PointAdapter } from "../callbacks/point.js";
import { solveScalarCubature } from "../problems/cubature.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { BOX_CODES } from "./exit-codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

const SIGNATURE: Signature = {
  name: "d01wcc",
  parameters: "ndim, f, a, b, minpts, maxpts, eps, finval, acc, comm, fail",
};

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
  const exit = new Fail(SIGNATURE, fail, arguments.length);
  const integrand = new PointAdapter("d01wcc", "f", f, ndim, comm);
  exit.report(
    solveScalarCubature("d01wcc", integrand, { ndim, a, b, minpts, maxpts, eps, finval, acc }),
    BOX_CODES,
  );
}
