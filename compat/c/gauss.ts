// The tabulated Gauss rules.
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromStoppable } from "../callbacks/functions.js";
import { solveByStoredRule } from "../problems/stored-gauss.js";
import { fromScalarCallback, type ScalarCallback, type VectorCallback } from "./callbacks.js";
import {
  NE_BAD_PARAM,
  NE_INT,
  NE_QUAD_GAUSS_CONS,
  NE_QUAD_GAUSS_NPTS_RULE,
  NE_TOO_SMALL,
  NE_WEIGHT_ZERO,
} from "./codes.js";
import { Fail } from "./fail.js";
import { GAUSS_FORMULAE, QUAD_TYPE } from "./menus.js";
import type { NagError } from "./nag-error.js";

const CODES = {
  "smaller-rule": NE_QUAD_GAUSS_NPTS_RULE,
  "weights-underflow": NE_TOO_SMALL,
  "weights-vanish": NE_WEIGHT_ZERO,
  choice: NE_BAD_PARAM,
  parameters: NE_BAD_PARAM,
  order: NE_INT,
};

/**
 * Applies one Gauss rule, with a vector callback. There is no error estimate.
 *
 * ```math
 * \int \omega(x)\,f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | Nag_Quad_Gauss_… | Rule | Range | ω(x) | Constraint |
 * | --- | --- | --- | --- | --- |
 * | Legendre | Legendre | a to b | 1 | |
 * | Laguerre, Laguerre_Adjusted | Laguerre | [a, ∞) if `b > 0`, else (-∞, a] | exp(-bx) | b ≠ 0 |
 * | Hermite, Hermite_Adjusted | Hermite | the whole line | exp(-b(x - a)²) | `b > 0` |
 * | Rational_Adjusted | rational, for decay like a power of x + b | [a, ∞) if `a + b > 0`, else (-∞, a] | 1 | a + b ≠ 0 |
 *
 * With adjusted weights the abscissae are the same, but ω is 1, so that `f` is the whole integrand.
 *
 * The method is that of {@link quadrature-d01!d01uaf | d01uaf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_GAUSS_NPTS_RULE` | No rule of order `n` is stored. The next smaller one was used. |
 * | `NE_TOO_SMALL` | Some normal weights underflow. |
 * | `NE_WEIGHT_ZERO` | All normal weights underflow to 0. |
 * | `NE_BAD_PARAM` | `quad_type` is not in the table, or `a` and `b` break its constraint. |
 * | `NE_INT` | `n < 1`. |
 * | `NE_USER_STOP` | `f` set `iflag` below 0. The result is 0. |
 * | `NE_INTERNAL_ERROR` | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nag_quad_dim1_gauss_vec` and `nag_quad_1d_gauss_vec`.
 *
 * @param quad_type - In. The rule, from the table.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param n - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64.
 * @param f - In. Called once, with all the abscissae whose weights are not 0.
 * `f(x, nx, fv, iflag, comm)` sets `fv[i]` to the value at `x[i]`, or stops the call by setting
 * `iflag.value` below 0.
 * @param dinest - Out. The integral.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @example
 * {@includeCode ../../docs/examples/c/d01uac.js}
 * @public
 * @group Gaussian rules
 */
export function d01uac<Comm>(
  quad_type: number,
  a: number,
  b: number,
  n: number,
  f: VectorCallback<Comm>,
  dinest: Ref,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail("d01uac", fail);
  requireRef("d01uac", "dinest", dinest);
  const request = { menu: QUAD_TYPE, key: quad_type, a, b, n, orderName: "n" };
  const outcome = solveByStoredRule("d01uac", request, fromStoppable("d01uac", f, comm));
  dinest.value = outcome.value;
  exit.report(outcome.trouble, CODES);
}

/**
 * Applies one Gauss rule, with a scalar callback, and returns the integral. There is no error
 * estimate.
 *
 * ```math
 * \int f(x)\,dx \approx \sum_{i=1}^{n} w_i\,f(x_i)
 * ```
 *
 * | quadrule | Range | Best for | Constraint |
 * | --- | --- | --- | --- |
 * | {@link Nag_Legendre} | a to b | polynomials | |
 * | {@link Nag_Rational} | [a, ∞) if `a + b > 0`, else (-∞, a] | decay like a power of x + b | a + b ≠ 0 |
 * | {@link Nag_Laguerre} | [a, ∞) if `b > 0`, else (-∞, a] | decay like exp(-bx) | b ≠ 0 |
 * | {@link Nag_Hermite} | the whole line | decay like exp(-b(x - a)²) | `b > 0` |
 *
 * The method is that of {@link quadrature-d01!d01baf | d01baf}, and gives the same bits.
 *
 * | fail.code | Meaning |
 * | --- | --- |
 * | `NE_QUAD_GAUSS_NPTS_RULE` | No rule of order `npts` is stored. The next smaller one was used, if there is one. |
 * | `NE_QUAD_GAUSS_CONS` | `a` and `b` break the constraint of the rule. |
 * | `NE_BAD_PARAM` | `quadrule` is not in the table. |
 * | `NE_INTERNAL_ERROR` | A callback gave NaN, an infinity or no value, or the sum overflows. The result is NaN. |
 *
 * Also exported as `nag_1d_withdraw_quad_gauss_1` and `nag_quad_dim1_gauss_1`.
 *
 * @param quadrule - In. The rule, from the table.
 * @param f - In. The whole integrand. `f(x, comm)` returns its value.
 * @param a - In. See the table of rules. Finite.
 * @param b - In. See the table of rules. Finite.
 * @param npts - In. The number of points: 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or
 * 64.
 * @param comm - Any value, handed on to the callback.
 * @param fail - In and out. See {@link NagError}. Its code is `NE_NOERROR` or one from the table.
 * @returns The integral, or 0 after an input error.
 * @example
 * {@includeCode ../../docs/examples/c/d01tac.js}
 * @public
 * @group Gaussian rules
 */
export function d01tac<Comm>(
  quadrule: number,
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  npts: number,
  comm: Comm,
  fail: NagError | null,
): number {
  const exit = new Fail("d01tac", fail);
  const request = { menu: GAUSS_FORMULAE, key: quadrule, a, b, n: npts, orderName: "npts" };
  const outcome = solveByStoredRule("d01tac", request, {
    integrand: fromScalarCallback("d01tac", "f", f, comm),
  });
  exit.report(outcome.trouble, {
    ...CODES,
    parameters: NE_QUAD_GAUSS_CONS,
    order: NE_QUAD_GAUSS_NPTS_RULE,
  });
  return outcome.value;
}
