import type { RealArray } from "../shared/arguments/arrays.js";
import { mistake, requireFunction } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { fromVectorCallbacks } from "../shared/callbacks/lattice.js";
import { solveOnLattice } from "../shared/problems/lattice.js";
import type { CommGiven, CommReceived, VecfunCallback, VecregCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01GDC } from "./routines.generated.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule.
 *
 * {@include lattice}
 *
 * @public
 * @group Lattice rules
 */
export function d01gdc<Comm>(
  ndim: number,
  vecfun: VecfunCallback<CommReceived<Comm>>,
  vecreg: VecregCallback<CommReceived<Comm>>,
  npts: number,
  vk: RealArray,
  nrand: number,
  transform: boolean,
  res: Ref,
  err: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01GDC, fail, arguments.length);
  requireFunction("d01gdc", "vecfun", vecfun);
  requireFunction("d01gdc", "vecreg", vecreg);
  if (typeof transform !== "boolean") {
    throw new TypeError(mistake("d01gdc", "transform", "Nag_TRUE or Nag_FALSE", transform));
  }
  const integrand = fromVectorCallbacks(
    "d01gdc",
    ndim,
    (n, x, fv, m) => vecfun(n, x, fv, m, comm as Comm),
    (n, x, j, c, d, m) => vecreg(n, x, j, c, d, m, comm as Comm),
    ", comm",
  );
  Object.assign(integrand.integrand, { f: vecfun, comm });
  const args = { ndim, npts, vk, nrand, itrans: transform ? 0 : 1, res, err };
  exit.report(solveOnLattice("d01gdc", integrand, args));
}
