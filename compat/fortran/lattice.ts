// The Korobov–Conroy method, under its two forms of callback.
import { serialSource } from "../../src/lattice/chunk-summer.js";
import type { RealArray } from "../arguments/arrays.js";
import { requireFunction } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { PointFunction } from "../callbacks/functions.js";
import {
  fromScalarCallbacks,
  fromVectorCallbacks,
  poolOf,
  type Region,
  type Vecfun,
  type Vecreg,
} from "../callbacks/lattice.js";
import { LATTICE_IFAILS, solveOnLattice } from "../problems/lattice.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule, with vector callbacks.
 *
 * ```math
 * I = \int_{c_1}^{d_1} \cdots \int_{c_n}^{d_n} f(x_1, \ldots, x_n)\,dx_n \cdots dx_1
 * ```
 *
 * The limits of each variable may depend on those before it. The method is Korobov and Conroy's:
 * the region is mapped onto the unit cube, and `f` is averaged over the p points `k * vk / p`
 * modulo 1. That is done `nrand` times, each with a random shift, for `nrand * p` evaluations. The
 * shifts are the same in every call, but they are not NAG's, so `res` agrees with NAG's only to
 * about `err`.
 *
 * In Node, `quadrature-d01/threads` spreads this call over the cores.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `ndim` is not from 1 to 20. |
 * | 2 | `npts < 1`. |
 * | 3 | `nrand < 1`. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_numth_vec`.
 *
 * @param ndim - In. The number of dimensions, from 1 to 20.
 * @param vecfun - In. The integrand, at up to 200 points in each call. `vecfun(ndim, x, fv, m)`
 * sets `fv[i]` for each point `i`, whose coordinates are `x[i]`, `x[m + i]`, and so on.
 * @param vecreg - In. The limits. `vecreg(ndim, x, j, c, d, m)` sets the lower and upper limits
 * `c[i]` and `d[i]` of variable `j`, counted from 1, for each point `i`.
 * @param npts - In. 1 to 6 select the preset rules of 2129, 5003, 10007, 20011, 40009 and 80021
 * points. A larger value is p itself.
 * @param vk - The `ndim` coefficients. Out for a preset rule. Otherwise in: whole numbers, none a
 * multiple of p, as from {@link d01gyf} or {@link d01gzf}.
 * @param nrand - In. The number of shifts. At least 1, and 3 to 5 is usual.
 * @param itrans - In. 0 makes the integrand periodic, by the map y²(3 - 2y). Any other value leaves
 * it alone.
 * @param res - Out. The integral.
 * @param err - Out. Its standard error, or 0 if `nrand` is 1.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01gdf.js}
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
  const exit = new Ifail("d01gdf", ifail);
  requireFunction("d01gdf", "vecfun", vecfun);
  requireFunction("d01gdf", "vecreg", vecreg);
  const source =
    poolOf(vecfun, vecreg) ?? serialSource(fromVectorCallbacks("d01gdf", ndim, vecfun, vecreg));
  const args = { ndim, npts, vk, nrand, itrans, res, err };
  exit.report(solveOnLattice("d01gdf", source, args), LATTICE_IFAILS);
}

/**
 * Integrates in up to 20 dimensions by a lattice rule, with scalar callbacks.
 *
 * ```math
 * I = \int_{c_1}^{d_1} \cdots \int_{c_n}^{d_n} f(x_1, \ldots, x_n)\,dx_n \cdots dx_1
 * ```
 *
 * The limits of each variable may depend on those before it. The method is Korobov and Conroy's:
 * the region is mapped onto the unit cube, and `f` is averaged over the p points `k * vk / p`
 * modulo 1. That is done `nrand` times, each with a random shift, for `nrand * p` evaluations. The
 * shifts are the same in every call, but they are not NAG's, so `res` agrees with NAG's only to
 * about `err`.
 *
 * It gives the same bits as {@link d01gdf}, which is faster. `region` is called for a batch of
 * points before `f` is called for any of them, so it must not leave anything behind for `f`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `ndim` is not from 1 to 20. |
 * | 2 | `npts < 1`. |
 * | 3 | `nrand < 1`. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_numth`.
 *
 * @param ndim - In. The number of dimensions, from 1 to 20.
 * @param f - In. The integrand. `f(ndim, x)` returns its value.
 * @param region - In. The limits. `region(ndim, x, j, c, d)` sets the lower and upper limits
 * `c.value` and `d.value` of variable `j`, counted from 1.
 * @param npts - In. 1 to 6 select the preset rules of 2129, 5003, 10007, 20011, 40009 and 80021
 * points. A larger value is p itself.
 * @param vk - The `ndim` coefficients. Out for a preset rule. Otherwise in: whole numbers, none a
 * multiple of p, as from {@link d01gyf} or {@link d01gzf}.
 * @param nrand - In. The number of shifts. At least 1, and 3 to 5 is usual.
 * @param itrans - In. 0 makes the integrand periodic, by the map y²(3 - 2y). Any other value leaves
 * it alone.
 * @param res - Out. The integral.
 * @param err - Out. Its standard error, or 0 if `nrand` is 1.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01gcf.js}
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
  const exit = new Ifail("d01gcf", ifail);
  const source = serialSource(fromScalarCallbacks("d01gcf", ndim, f, region));
  const args = { ndim, npts, vk, nrand, itrans, res, err };
  exit.report(solveOnLattice("d01gcf", source, args), LATTICE_IFAILS);
}
