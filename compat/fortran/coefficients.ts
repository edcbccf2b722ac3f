// Korobov coefficients for d01gcf and d01gdf.
import type { RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { writeCompositeCoefficients, writePrimeCoefficients } from "../problems/coefficients.js";
import { Ifail } from "./ifail.js";

/**
 * Finds the coefficients of a lattice rule with a prime number of points.
 *
 * They are the powers 1, a, a², … modulo p of the smallest a that minimises
 *
 * ```math
 * H = \frac{3^n}{p} \sum_{k=1}^{p} \prod_{i=1}^{n} \left(1 - 2\left\{\frac{k\,a^{i-1}}{p}\right\}\right)^2
 * ```
 *
 * where the braces take the fractional part. The time grows as `ndim * p ** 2`.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `ndim < 1`. |
 * | 2 | `npts < 5`. |
 * | 3 | `npts` is not prime. |
 * | 4 | p exceeds 94906265. No search is made, and `vk` is not set. |
 *
 * Also exported as `nagf_quad_md_numth_coeff_prime`.
 *
 * @param ndim - In. The number of dimensions. At least 1.
 * @param npts - In. The number of points p. A prime, at least 5.
 * @param vk - Out. The `ndim` coefficients.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01gyf.js}
 * @public
 * @group Lattice rules
 */
export function d01gyf(ndim: number, npts: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail("d01gyf", ifail);
  exit.report(writePrimeCoefficients("d01gyf", ndim, npts, vk), {
    dimensions: 1,
    "too-few": 2,
    "not-prime": 3,
    precision: 4,
  });
}

/**
 * Finds the coefficients of a lattice rule with `p = np1 * np2` points.
 *
 * They are the powers of a number a that equals, modulo `np1`, the choice of {@link d01gyf} for
 * `np1` points. Of those numbers it minimises
 *
 * ```math
 * H = \frac{3^n}{p} \sum_{k=1}^{p} \prod_{i=1}^{n} \left(1 - 2\left\{\frac{k\,a^{i-1}}{p}\right\}\right)^2
 * ```
 *
 * The search is much faster than that of `d01gyf`, and the rule usually a little worse.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `ndim < 1`. |
 * | 2 | `np1 < 5`, `np2 < 2` or `np1 <= np2`. |
 * | 3 | p exceeds 2³¹ - 1. |
 * | 4 | `np1` is not prime. |
 * | 5 | `np2` is not prime. |
 * | 6 | p exceeds 94906265. No search is made, and `vk` is not set. |
 *
 * Also exported as `nagf_quad_md_numth_coeff_2prime`.
 *
 * @param ndim - In. The number of dimensions. At least 1.
 * @param np1 - In. A prime, at least 5.
 * @param np2 - In. A prime below `np1`. Best near the square root of `np1`.
 * @param vk - Out. The `ndim` coefficients.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01gzf.js}
 * @public
 * @group Lattice rules
 */
export function d01gzf(ndim: number, np1: number, np2: number, vk: RealArray, ifail: Ref): void {
  const exit = new Ifail("d01gzf", ifail);
  exit.report(writeCompositeCoefficients("d01gzf", { ndim, np1, np2 }, vk), {
    dimensions: 1,
    "too-few": 2,
    "too-many": 3,
    "first-not-prime": 4,
    "second-not-prime": 5,
    precision: 6,
  });
}
