import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import type { Region } from "../shared/callbacks/region.js";
import { solveMappedBall } from "../shared/problems/mapped-ball.js";
import { Ifail } from "./ifail.js";
import { D01FDF } from "./routines.generated.js";

/**
 * Integrates over a ball or a product region in up to 30 dimensions. There is no error estimate.
 *
 * {@include mapped-ball}
 *
 * @public
 * @group Several dimensions
 */
export function d01fdf(
  ndim: number,
  f: PointFunction,
  sigma: number,
  region: Region,
  limit: number,
  r0: number,
  u: number,
  result: Ref,
  ncalls: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01FDF, ifail, arguments.length);
  const integrand = new PointAdapter("d01fdf", "f", f, ndim);
  exit.report(
    solveMappedBall("d01fdf", integrand, { ndim, sigma, region, limit, r0, u, result, ncalls }),
  );
}
