import type { RealInput } from "../shared/arguments/arrays.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { PairAdapter } from "../shared/callbacks/region.js";
import type { RegionFunction } from "./callbacks.js";
import { runOnLattice } from "./lattice.js";
import type { NameValuePairs } from "./options.js";
import { D01GC } from "./routines.generated.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule.
 *
 * {@include lattice}
 *
 * @public
 * @group Lattice rules
 */
export function d01gc(
  f: PointFunction,
  region: RegionFunction,
  npts: number,
  vk: RealInput | number,
  nrand: number,
  ...options: NameValuePairs
): [vk: Float64Array, res: number, err: number, ifail: number] {
  return runOnLattice(D01GC, { npts, vk, nrand, options }, (ndim) => ({
    integrand: new PointAdapter("d01gc", "f", f, ndim),
    region: new PairAdapter("d01gc", region, ndim),
  }));
}
