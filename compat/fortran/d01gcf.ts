import type { RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { type Region, RegionAdapter } from "../shared/callbacks/region.js";
import { solveOnLattice } from "../shared/problems/lattice.js";
import { Ifail } from "./ifail.js";
import { D01GCF } from "./routines.generated.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule, with scalar callbacks.
 *
 * {@include lattice}
 *
 * It gives the same bits as d01gdf, which is faster.
 *
 * @public
 * @group Lattice rules
 */
export function d01gcf(
  ndim: number,
  f: PointFunction,
  region: Region,
  npts: number,
  vk: RealArray,
  nrand: number,
  itrans: number,
  res: Ref,
  err: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01GCF, ifail, arguments.length);
  const source = {
    integrand: new PointAdapter("d01gcf", "f", f, ndim),
    region: new RegionAdapter("d01gcf", region, ndim),
  };
  const args = { ndim, npts, vk, nrand, itrans, res, err };
  exit.report(solveOnLattice("d01gcf", source, args));
}
