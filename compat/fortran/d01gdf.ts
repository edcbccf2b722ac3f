import type { RealArray } from "../shared/arguments/arrays.js";
import { requireFunction } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import {
  fromVectorCallbacks,
  poolOf,
  type Vecfun,
  type Vecreg,
} from "../shared/callbacks/lattice.js";
import { solveOnLattice } from "../shared/problems/lattice.js";
import { Ifail } from "./ifail.js";
import { D01GDF } from "./routines.generated.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule, with vector callbacks.
 *
 * {@include lattice}
 *
 * In Node, `quadrature-d01/threads` spreads this call over the cores.
 *
 * @public
 * @group Lattice rules
 */
export function d01gdf(
  ndim: number,
  vecfun: Vecfun,
  vecreg: Vecreg,
  npts: number,
  vk: RealArray,
  nrand: number,
  itrans: number,
  res: Ref,
  err: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail(D01GDF, ifail, arguments.length);
  requireFunction("d01gdf", "vecfun", vecfun);
  requireFunction("d01gdf", "vecreg", vecreg);
  const source = poolOf(vecfun, vecreg) ?? fromVectorCallbacks("d01gdf", ndim, vecfun, vecreg);
  const args = { ndim, npts, vk, nrand, itrans, res, err };
  exit.report(solveOnLattice("d01gdf", source, args));
}
