// The error and gamma functions, from stdlib, mended where they are further from gfortran's than the last bits.
import errorFunction from "@stdlib/math-base-special-erf";
import complement from "@stdlib/math-base-special-erfc";
import scaledComplement from "@stdlib/math-base-special-erfcx";
import gammaFunction from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { errorOfSquare } from "./modulus.js";

/** Below this, the rounding of x² shows in stdlib's exp(x²). */
const ROUNDING_SHOWS = -1;

/** Below the first, the scaled error function overflows. From the second on, gfortran gives 0. */
const LEAST_SCALED = -26.628;
const GREATEST_SCALED = 2.53e307;

/** Below this, stdlib's Γ is 0 too soon. So many steps further down, every value does underflow. */
const LEAST_DIRECT = -170;
const STEPS_TO_UNDERFLOW = 15;

/** Where the fraction of an |x| below 2 lies between these, stdlib's ln Γ uses a polynomial beyond its range. */
const GAP_START = 0.19;
const GAP_END = 0.2317;

/** The slope of ln Γ at 2.21, which is in the middle of that gap, moved up by 1. */
const SLOPE_PAST_GAP = 0.55;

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
  if (x < LEAST_SCALED) return Infinity;
  if (x >= GREATEST_SCALED) return 0;
  if (!(x < ROUNDING_SHOWS)) return scaledComplement(x);
  const growth = Math.exp(x * x);
  return 2 * (growth + growth * errorOfSquare(x)) - scaledComplement(-x);
}

/**
 * The gamma function. It is infinite at 0, with the sign of the zero, and NaN at the negative integers.
 *
 * @group Special functions
 * @public
 */
export function gamma(x: number): number {
  if (!(x < LEAST_DIRECT) || Math.floor(x) === x) return gammaFunction(x);
  if (x < LEAST_DIRECT - STEPS_TO_UNDERFLOW) return Math.floor(x) % 2 === 0 ? 0 : -0;
  let factors = 1;
  for (let k = 0; k < STEPS_TO_UNDERFLOW; k++) factors *= x + k;
  return gammaFunction(x + STEPS_TO_UNDERFLOW) / factors;
}

/**
 * The logarithm of |Γ(x)|, for negative `x` too. It is `Infinity` at the poles.
 *
 * @group Special functions
 * @public
 */
export function log_gamma(x: number): number {
  if (x === -Infinity) return Infinity;
  const part = Math.abs(x) % 1;
  if (!(Math.abs(x) < 2 && part > GAP_START && part < GAP_END)) return gammaln(x);
  if (x < 1) return Math.log(Math.abs(gammaFunction(x)));
  const next = x + 1;
  return gammaln(next) - Math.log(x) + SLOPE_PAST_GAP * (x - (next - 1));
}
