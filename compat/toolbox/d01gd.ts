import type { RealInput } from "../shared/arguments/arrays.js";
import { fromMatrixCallbacks, type MatrixFunction, type MatrixRegion } from "./callbacks.js";
import { runOnLattice } from "./lattice.js";
import type { NameValuePairs } from "./options.js";
import { D01GD } from "./routines.generated.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule, with vector callbacks.
 *
 * {@include lattice}
 *
 * @public
 * @group Lattice rules
 */
export function d01gd(
  vecfun: MatrixFunction,
  vecreg: MatrixRegion,
  npts: number,
  vk: RealInput | number,
  nrand: number,
  ...options: NameValuePairs
): [vk: Float64Array, res: number, err: number, ifail: number] {
  return runOnLattice(D01GD, { npts, vk, nrand, options }, (ndim) =>
    fromMatrixCallbacks("d01gd", ndim, vecfun, vecreg),
  );
}
