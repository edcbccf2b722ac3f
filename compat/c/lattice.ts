// The Korobov–Conroy method, and its coefficients.
import { serialSource } from "../../src/lattice/chunk-summer.js";
import type { RealArray } from "../arguments/arrays.js";
import { mistake, requireFunction } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromVectorCallbacks } from "../callbacks/lattice.js";
import { writeCompositeCoefficients, writePrimeCoefficients } from "../problems/coefficients.js";
import { solveOnLattice } from "../problems/lattice.js";
import type { VecfunCallback, VecregCallback } from "./callbacks.js";
import { NE_ACCURACY, NE_INT, NE_INT_2 } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Integrates in up to 20 dimensions by a lattice rule.
 *
 * ```math
 * I = \int_{c_1}^{d_1} \cdots \int_{c_n}^{d_n} f(x_1, \ldots, x_n)\,dx_n \cdots dx_1
 * ```
 *
 * The method is that of {@link quadrature-d01!d01gdf | d01gdf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_INT` | `ndim` is not from 1 to 20, `npts < 1` or `nrand < 1`. |
 * | `NE_INTERNAL_ERROR` | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nag_quad_md_numth_vec`.
 *
 * @param ndim - In. The number of dimensions, from 1 to 20.
 * @param vecfun - In. The integrand, at up to 200 points in each call.
 * `vecfun(ndim, x, fv, m, comm)` sets `fv[i]` for each point `i`, whose coordinates are `x[i]`,
 * `x[m + i]`, and so on.
 * @param vecreg - In. The limits. `vecreg(ndim, x, j, c, d, m, comm)` sets the lower and upper
 * limits `c[i]` and `d[i]` of variable `j`, counted from 1, for each point `i`.
 * @param npts - In. 1 to 6 select the preset rules of 2129, 5003, 10007, 20011, 40009 and 80021
 * points. A larger value is the number of points p.
 * @param vk - The `ndim` coefficients. Out for a preset rule. Otherwise in: whole numbers, none a
 * multiple of p, as from {@link d01gyc} or {@link d01gzc}.
 * @param nrand - In. The number of shifts. At least 1, and 3 to 5 is usual.
 * @param transform - In. Whether to make the integrand periodic, by the map y²(3 - 2y).
 * @param res - Out. The integral.
 * @param err - Out. Its standard error, or 0 if `nrand` is 1.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01gdc.js}
 * @public
 * @group Lattice rules
 */
export function d01gdc<Comm>(
  ndim: number,
  vecfun: VecfunCallback<Comm>,
  vecreg: VecregCallback<Comm>,
  npts: number,
  vk: RealArray,
  nrand: number,
  transform: boolean,
  res: Ref,
  err: Ref,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail("d01gdc", fail);
  requireFunction("d01gdc", "vecfun", vecfun);
  requireFunction("d01gdc", "vecreg", vecreg);
  if (typeof transform !== "boolean") {
    throw new TypeError(mistake("d01gdc", "transform", "Nag_TRUE or Nag_FALSE", transform));
  }
  const integrand = fromVectorCallbacks(
    "d01gdc",
    ndim,
    (n, x, fv, m) => vecfun(n, x, fv, m, comm),
    (n, x, j, c, d, m) => vecreg(n, x, j, c, d, m, comm),
  );
  const args = { ndim, npts, vk, nrand, itrans: transform ? 0 : 1, res, err };
  exit.report(solveOnLattice("d01gdc", serialSource(integrand), args), {
    dimensions: NE_INT,
    points: NE_INT,
    shifts: NE_INT,
  });
}

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * The method is that of {@link quadrature-d01!d01gyf | d01gyf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_INT` | `ndim < 1`, or `npts` is not a prime of at least 5. |
 * | `NE_ACCURACY` | p exceeds 94906265. No search is made, and `vk` is not set. |
 *
 * Also exported as `nag_quad_md_numth_coeff_prime`.
 *
 * @param ndim - In. The number of dimensions. At least 1.
 * @param npts - In. The number of points p. A prime, at least 5.
 * @param vk - Out. The `ndim` coefficients.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01gyc.js}
 * @public
 * @group Lattice rules
 */
export function d01gyc(ndim: number, npts: number, vk: RealArray, fail: NagError | null): void {
  const exit = new Fail("d01gyc", fail);
  exit.report(writePrimeCoefficients("d01gyc", ndim, npts, vk), {
    dimensions: NE_INT,
    "too-few": NE_INT,
    "not-prime": NE_INT,
    precision: NE_ACCURACY,
  });
}

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * The method is that of {@link quadrature-d01!d01gzf | d01gzf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_INT` | `ndim < 1`, or `np1` or `np2` is not prime. |
 * | `NE_INT_2` | `np1 < 5`, `np2 < 2`, `np1 <= np2`, or p exceeds 2³¹ - 1. |
 * | `NE_ACCURACY` | p exceeds 94906265. No search is made, and `vk` is not set. |
 *
 * Also exported as `nag_quad_md_numth_coeff_2prime`.
 *
 * @param ndim - In. The number of dimensions. At least 1.
 * @param np1 - In. A prime, at least 5.
 * @param np2 - In. A prime below `np1`. Best near the square root of `np1`.
 * @param vk - Out. The `ndim` coefficients.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01gzc.js}
 * @public
 * @group Lattice rules
 */
export function d01gzc(
  ndim: number,
  np1: number,
  np2: number,
  vk: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail("d01gzc", fail);
  exit.report(writeCompositeCoefficients("d01gzc", { ndim, np1, np2 }, vk), {
    dimensions: NE_INT,
    "too-few": NE_INT_2,
    "too-many": NE_INT_2,
    "first-not-prime": NE_INT,
    "second-not-prime": NE_INT,
    precision: NE_ACCURACY,
  });
}
