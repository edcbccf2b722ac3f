import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromPointFunction, type PointFunction } from "../callbacks/functions.js";
import { solveSphere } from "../problems/sphere.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a ball in 2, 3 or 4 dimensions, with singularities allowed at its centre and on
 * its surface.
 *
 * ```math
 * I = \int_{\lVert x \rVert \le \alpha} f(x)\,dx_1 \cdots dx_n
 * ```
 *
 * The method follows Sag and Szekeres, but NAG's transformations are unpublished, so counts differ
 * from NAG's. The radius is mapped by
 *
 * ```math
 * \rho = \frac{\alpha}{1 + e^{-\pi \sinh t}}
 * ```
 *
 * and a product trapezoidal rule is applied in t and the angles (with Fejér's weights where the
 * measure is sin θ). Each pass halves the step of the variable with the largest error, and reuses
 * every old point. The limit is 10,000,000 evaluations. No point is on the surface or at the
 * centre, even after rounding.
 *
 * | method | For | icoord |
 * | --- | --- | --- |
 * | 0 | as 1 if `epsr > 1e-6`, else as 2 | 0 or 1 |
 * | 1, 2 | smooth integrands, and mild singularities on the surface | 0 or 1 |
 * | 3, 4 | severe singularities on the surface | 2 |
 * | 5, 6 | a singularity at the centre | 0 or 1 |
 *
 * All methods use the one map. The even ones, for high accuracy, start from a mesh that is twice as
 * fine.
 *
 * With `icoord` 0, `x` is Cartesian. With 1, `x[0]` is ρ and the rest are the angles θ, of which
 * the last is in (0, 2π) and the others in (0, π). In three dimensions the point is (ρ sin θ₁ sin
 * θ₂, ρ sin θ₁ cos θ₂, ρ cos θ₁), and likewise in two and four. With 2, `x[0]` is the distance α -
 * ρ from the surface, to full relative accuracy. `f` never includes a Jacobian.
 *
 * | ifail | Meaning |
 * | --- | --- |
 * | 1 | The limit on evaluations was reached. The result is the best found, as with 2 and 3. |
 * | 2 | Round-off keeps the tolerance out of reach. |
 * | 3 | Too much of the integral is nearer to the surface or the centre than doubles can go. For the surface, try method 3 or 4. |
 * | 4 | An argument breaks its constraint. |
 * | -99 | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nagf_quad_md_sphere_bad`.
 *
 * @param f - In. The integrand. `f(ndim, x)` returns its value.
 * @param ndim - In. The number of dimensions: 2, 3 or 4.
 * @param radius - In. The radius α. At least 0.
 * @param epsa - In. The absolute accuracy wanted. Its sign is ignored.
 * @param epsr - In. The relative accuracy wanted. Its sign is ignored, and it is raised to
 * `10 * x02ajf()`. Meeting either accuracy is enough.
 * @param method - In. From 0 to 6; see the table.
 * @param icoord - In. The coordinates: 0, 1 or 2, as `method` allows.
 * @param result - Out. The integral.
 * @param esterr - Out. An estimate of its absolute error.
 * @param nevals - Out. The number of evaluations.
 * @param ifail - In: 0 prints and throws a {@link NagFailure} on a failure, -1 prints and returns,
 * 1 returns silently. Out: 0, or a code from the table.
 * @example
 * {@includeCode ../../docs/examples/d01jaf.js}
 * @public
 * @group Several dimensions
 */
export function d01jaf(
  f: PointFunction,
  ndim: number,
  radius: number,
  epsa: number,
  epsr: number,
  method: number,
  icoord: number,
  result: Ref,
  esterr: Ref,
  nevals: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail("d01jaf", ifail);
  requireRef("d01jaf", "result", result);
  requireRef("d01jaf", "esterr", esterr);
  requireRef("d01jaf", "nevals", nevals);
  const args = { ndim, radius, epsa, epsr, method, icoord };
  const outcome = solveSphere("d01jaf", fromPointFunction("d01jaf", "f", f), args);
  result.value = outcome.value;
  esterr.value = outcome.error;
  nevals.value = outcome.evaluations;
  exit.report(outcome.trouble, {
    "evaluation-limit": 1,
    "round-off": 2,
    "unreachable-singularity": 3,
    constraint: 4,
  });
}
