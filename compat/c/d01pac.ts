import type { RealArray } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import { solveSimplex } from "../shared/problems/simplex.js";
import type { CommGiven, CommReceived, PointCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01PAC } from "./routines.generated.js";

/**
 * Integrates over a simplex, by rules of rising order.
 *
 * {@include simplex}
 *
 * @public
 * @group Several dimensions
 */
export function d01pac<Comm>(
  ndim: number,
  vert: RealArray,
  f: PointCallback<CommReceived<Comm>>,
  minord: Ref,
  maxord: number,
  finvls: RealArray,
  esterr: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01PAC, fail, arguments.length);
  const integrand = new PointAdapter("d01pac", "f", f, ndim, comm);
  requireInteger("d01pac", "ndim", ndim);
  const shape = { ldvert: (ndim + 1) | 0, sdvert: (2 * (ndim + 1)) | 0 };
  exit.report(
    solveSimplex("d01pac", integrand, { ndim, vert, ...shape, minord, maxord, finvls, esterr }),
  );
}
