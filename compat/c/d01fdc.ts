import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter } from "../shared/callbacks/point.js";
import { solveMappedBall } from "../shared/problems/mapped-ball.js";
import type { CommGiven, CommReceived, PointCallback, RegionCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01FDC } from "./routines.generated.js";

/**
 * Integrates over a ball or a product region in up to 30 dimensions. There is no error estimate.
 *
 * {@include mapped-ball}
 *
 * @public
 * @group Several dimensions
 */
export function d01fdc<Comm>(
  ndim: number,
  f: PointCallback<CommReceived<Comm>>,
  sigma: number,
  region: RegionCallback<CommReceived<Comm>> | null,
  limit: number,
  r0: number,
  u: number,
  result: Ref,
  ncalls: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01FDC, fail, arguments.length);
  const integrand = new PointAdapter("d01fdc", "f", f, ndim, comm);
  exit.report(
    solveMappedBall("d01fdc", integrand, {
      ndim,
      sigma,
      region,
      limit,
      r0,
      u,
      result,
      ncalls,
      comm,
    }),
  );
}
