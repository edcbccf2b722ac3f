import { ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { PairAdapter } from "../shared/callbacks/region.js";
import { solveMappedBall } from "../shared/problems/mapped-ball.js";
import type { RegionFunction } from "./callbacks.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readPairs } from "./options.js";
import { D01FD } from "./routines.generated.js";

/**
 * Integrates over a ball or a product region in up to 30 dimensions. There is no error estimate.
 *
 * {@include mapped-ball}
 *
 * @param region - The limits of a product region. For a ball pass `"d01fdv"`.
 * @public
 * @group Several dimensions
 */
export function d01fd(
  ndim: number,
  f: PointFunction,
  sigma: number,
  region: RegionFunction | "d01fdv",
  limit: number,
  ...options: NameValuePairs
): [result: number, ncalls: number, ifail: number] {
  const exit = new ToolboxIfail(D01FD);
  const { r0, u } = {
    ...D01FD.defaults,
    ...readPairs("d01fd", options, ["r0", "u"]),
  } as typeof D01FD.defaults;
  const isDummy = region === "d01fdv" && !(sigma < 0);
  const args = {
    ndim,
    sigma,
    region: isDummy ? null : region,
    limit,
    r0,
    u,
    result: ref(),
    ncalls: ref(),
  };
  exit.report(solveMappedBall("d01fd", new PointAdapter("d01fd", "f", f, ndim), args, PairAdapter));
  return [args.result.value, args.ncalls.value, exit.ifail];
}
