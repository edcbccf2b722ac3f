// The error and gamma functions, from stdlib, with gfortran's values at the ends of their ranges.
import errorFunction from "@stdlib/math-base-special-erf";
import complement from "@stdlib/math-base-special-erfc";
import scaledComplement from "@stdlib/math-base-special-erfcx";
import gammaFunction from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";

/**
 * The error function.
 *
 * @group Special functions
 * @public
 */
export function erf(x: number): number {
  return errorFunction(x);
}

/**
 * `1 - erf(x)`, without the cancellation for large `x`.
 *
 * @group Special functions
 * @public
 */
export function erfc(x: number): number {
  return complement(x);
}

/**
 * `exp(x²) erfc(x)`, which does not underflow for large `x`.
 *
 * @group Special functions
 * @public
 */
export function erfc_scaled(x: number): number {
  return scaledComplement(x);
}

/**
 * The gamma function. It is infinite at 0, with the sign of the zero, and NaN at the negative integers.
 *
 * @group Special functions
 * @public
 */
export function gamma(x: number): number {
  return gammaFunction(x);
}

/**
 * The logarithm of |Γ(x)|, for negative `x` too. It is `Infinity` at the poles.
 *
 * @group Special functions
 * @public
 */
export function log_gamma(x: number): number {
  return x === -Infinity ? Infinity : gammaln(x);
}
