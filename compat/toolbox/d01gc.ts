import { serialSource } from "../../src/lattice/chunk-summer.js";
import type { RealInput } from "../arguments/arrays.js";
import { requireReals } from "../arguments/checks.js";
import { ref } from "../arguments/ref.js";
import { PointAdapter, type PointFunction } from "../callbacks/point.js";
import { PairAdapter } from "../callbacks/region.js";
import { LATTICE_IFAILS, solveOnLattice } from "../problems/lattice.js";
import type { RegionFunction } from "./callbacks.js";
import { ToolboxExit } from "./exit.js";
import { type NameValuePairs, readOptions } from "./options.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule.
 *
 * {@include lattice}
 * {@include toolbox}
 *
 * @param f - The integrand. `f(ndim, x)` returns its value.
 * @param region - The limits. `region(ndim, x, j)` returns `[c, d]`, the lower and upper limits of
 * variable `j`, counted from 1.
 * @param vk - One coefficient for each dimension. They are read only if `npts > 6`, and are then
 * whole numbers, none a multiple of p.
 * @param options - `"ndim"`: from 1 to 20, and the length of `vk` by default. `"itrans"`: 0, the
 * default, makes the integrand periodic; any other value leaves it alone.
 * @returns `[vk, res, err, ifail]`: the coefficients used, the integral, its standard error (0 if
 * `nrand` is 1), and 0 or a code from the table.
 * @public
 * @group Lattice rules
 */
export function d01gc(
  f: PointFunction,
  region: RegionFunction,
  npts: number,
  vk: RealInput,
  nrand: number,
  ...options: NameValuePairs
): [vk: Float64Array, res: number, err: number, ifail: number] {
  const exit = new ToolboxExit("d01gc", []);
  requireReals("d01gc", "vk", vk, 0);
  const { ndim = vk.length, itrans = 0 } = readOptions("d01gc", options, ["ndim", "itrans"]);
  const source = serialSource({
    integrand: new PointAdapter("d01gc", "f", f, ndim),
    region: new PairAdapter("d01gc", region, ndim),
  });
  const args = { ndim, npts, vk: Float64Array.from(vk), nrand, itrans, res: ref(), err: ref() };
  exit.report(solveOnLattice("d01gc", source, args), LATTICE_IFAILS);
  return [args.vk, args.res.value, args.err.value, exit.ifail];
}
