// Adaptive cubature over a box.
import { relativeError } from "../../src/common/tolerance.js";
import type { RealArray, RealInput } from "../arguments/arrays.js";
import { requireFunction, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromPointFunction, type PointFunction, refusePromise } from "../callbacks/functions.js";
import { solveScalarCubature } from "../problems/cubature.js";
import { solveVectorCubature } from "../problems/vector-cubature.js";
import type { Funsub } from "./callbacks.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a box adaptively, to a relative accuracy.
 *
 * ```math
 * I = \int_{a_1}^{b_1} \cdots \int_{a_n}^{b_n} f(x_1, \ldots, x_n)\,dx_n \cdots dx_1
 * ```
 *
 * The method is Genz and Malik's: the box with the largest error is halved across the axis with the
 * largest fourth difference. Each box takes `r = 2 ** ndim + 2 * ndim ** 2 + 2 * ndim + 1` points.
 * NAG's handling of a short workspace is unpublished, so counts may then differ from NAG's.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | An argument breaks its constraint. |
 * | 2 | `maxpts` is too small, or the error is down to round-off, as when the integral is 0. The result is the best found. |
 * | 3 | `lenwrk` is too small. The result is the best found. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_adapt`.
 *
 * @param ndim - In. The number of dimensions, from 2 to 15.
 * @param a - In. The `ndim` lower limits. Finite.
 * @param b - In. The `ndim` upper limits. Finite.
 * @param minpts - In: the fewest evaluations. Out: the number used.
 * @param maxpts - In. The most evaluations. At least `minpts`, and at least r.
 * @param functn - In. The integrand. `functn(ndim, x)` returns its value.
 * @param eps - In. The relative accuracy wanted. Above 0.
 * @param acc - Out. An estimate of the relative error.
 * @param lenwrk - In. At least `2 * ndim + 4`. It allows `lenwrk` boxes, so
 * `(ndim + 2) * (1 + maxpts / r)` is ample.
 * @param wrkstr - `lenwrk` elements, which are left as they are.
 * @param finval - Out. The integral.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01fcf.js}
 * @public
 * @group Several dimensions
 */
export function d01fcf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  minpts: Ref,
  maxpts: number,
  functn: PointFunction,
  eps: number,
  acc: Ref,
  lenwrk: number,
  wrkstr: RealArray,
  finval: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail("d01fcf", ifail);
  requireRef("d01fcf", "minpts", minpts);
  requireRef("d01fcf", "acc", acc);
  requireRef("d01fcf", "finval", finval);
  const args = { ndim, a, b, minpts: minpts.value, maxpts, eps, lenwrk, wrkstr };
  const outcome = solveScalarCubature(
    "d01fcf",
    fromPointFunction("d01fcf", "functn", functn),
    args,
  );
  if (outcome.trouble?.reason !== "constraint") minpts.value = outcome.evaluations;
  finval.value = outcome.value;
  acc.value = relativeError(outcome.error, outcome.value);
  exit.report(outcome.trouble, {
    constraint: 1,
    "evaluation-limit": 2,
    "round-off": 2,
    "box-limit": 3,
  });
}

/**
 * Integrates several similar functions over one box adaptively, and can be continued.
 *
 * ```math
 * I_k = \int_{a_1}^{b_1} \cdots \int_{a_n}^{b_n} f_k(z_1, \ldots, z_n)\,dz_n \cdots dz_1
 * ```
 *
 * The method is that of {@link d01fcf}, with errors and values measured by their largest component.
 * Each box takes `r = 2 ** n + 2 * n ** 2 + 2 * n + 1` points in n ≤ 10 dimensions, and
 * `1 + n * (4 * n ** 2 - 6 * n + 14) / 3` above. NAG starts from random boxes if `mincls` is
 * positive, and its handling of a short workspace is unpublished, so counts may then differ from
 * NAG's.
 *
 * All the state for a continuation is in `wrkstr`, which may be copied or stored. It takes
 * `4 + boxes * (2 * nfun + 1)` elements. With fewer, only the outline of the boxes is kept, and a
 * continuation first evaluates each again.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | `maxcls` is too small, or the error is down to round-off. The results are the best found, as with 2 and 3. |
 * | 2 | `lenwrk` is too small to go on. |
 * | 3 | `maxcls` is too small for a continuation to make any progress. |
 * | 4 | An argument breaks its constraint, or `wrkstr` holds no state of this problem to continue. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_adapt_multi`.
 *
 * @param ndim - In. The number of dimensions. At least 1.
 * @param a - In. The `ndim` lower limits. Finite.
 * @param b - In. The `ndim` upper limits. Finite.
 * @param mincls - In: the fewest calls of `funsub`, or a negative number to continue the call that
 * filled `wrkstr`. Out: the calls made this time.
 * @param maxcls - In. The most calls this time. At least `mincls`, and at least r.
 * @param nfun - In. The number of integrands. At least 1.
 * @param funsub - In. The integrands. `funsub(ndim, z, nfun, f)` sets `f[0]` … `f[nfun - 1]` to
 * their values at `z`.
 * @param absreq - In. The absolute accuracy wanted. At least 0.
 * @param relreq - In. The relative accuracy wanted. At least 0. Meeting either accuracy is enough.
 * @param lenwrk - In. At least `8 * ndim + 11 * nfun + 3`.
 * @param wrkstr - Out, and in for a continuation. The state, in `lenwrk` elements.
 * @param finest - Out. The `nfun` integrals.
 * @param absest - Out. An estimate of the absolute error of each.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01eaf.js}
 * @public
 * @group Several dimensions
 */
export function d01eaf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  mincls: Ref,
  maxcls: number,
  nfun: number,
  funsub: Funsub,
  absreq: number,
  relreq: number,
  lenwrk: number,
  wrkstr: RealArray,
  finest: RealArray,
  absest: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail("d01eaf", ifail);
  requireRef("d01eaf", "mincls", mincls);
  requireFunction("d01eaf", "funsub", funsub);
  const integrand = (z: Float64Array, f: Float64Array): void => {
    refusePromise("d01eaf", funsub(ndim, z, nfun, f));
  };
  const outcome = solveVectorCubature("d01eaf", integrand, {
    ndim,
    a,
    b,
    mincls: mincls.value,
    maxcls,
    nfun,
    absreq,
    relreq,
    lenwrk,
    wrkstr,
    finest,
    absest,
  });
  if (outcome.trouble?.reason !== "constraint") mincls.value = outcome.evaluations;
  exit.report(outcome.trouble, {
    "evaluation-limit": 1,
    "round-off": 1,
    "box-limit": 2,
    "no-progress": 3,
    constraint: 4,
  });
}
