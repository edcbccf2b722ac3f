// Bessel functions of whole order. Orders 0 and 1 are stdlib's, and the others follow by recurrence.
import j0 from "@stdlib/math-base-special-besselj0";
import j1 from "@stdlib/math-base-special-besselj1";
import y0 from "@stdlib/math-base-special-bessely0";
import y1 from "@stdlib/math-base-special-bessely1";

/** The continued fraction for J(n) / J(n - 1) is begun at so many orders past n, plus a multiple of √n. */
const EXTRA_ORDERS = 20;
const EXTRA_BY_ROOT = 10;

/** Below this, stdlib's Y underflows or overflows on the way, and the first term of the series is exact. */
const NEAR_THE_POLE = 1e-305;

/** Euler's constant, less ln 2. */
const EULER_LESS_LN2 = -0.11593151565841245;

/** Both kinds of Bessel function obey this recurrence. It is stable for Y, and for J below x. */
function upwards(n: number, x: number, before: number, value: number): number {
  if (n === 0) return before;
  for (let k = 1; k < n && Number.isFinite(value); k++) {
    [before, value] = [value, (2 * k * value) / x - before];
  }
  return value;
}

/** The factor between the functions of the orders n and -n. */
const parity = (n: number): number => (n % 2 === 0 ? 1 : -1);

/**
 * The Bessel function of the first kind and order 0.
 *
 * @group Special functions
 * @public
 */
export function bessel_j0(x: number): number {
  return j0(x);
}

/**
 * The Bessel function of the first kind and order 1.
 *
 * @group Special functions
 * @public
 */
export function bessel_j1(x: number): number {
  return x < 0 || Object.is(x, -0) ? -j1(-x) : j1(x);
}

/**
 * The Bessel function of the first kind and whole order `n`. It is NaN for any other `n`.
 *
 * @group Special functions
 * @public
 */
export function bessel_jn(n: number, x: number): number {
  if (!Number.isInteger(n)) return NaN;
  if (n < 0) return parity(n) * bessel_jn(-n, x);
  if (x < 0 || Object.is(x, -0)) return parity(n) * bessel_jn(n, -x);
  if (n <= 1 || n <= x) return upwards(n, x, j0(x), j1(x));
  const stable = Math.floor(x);
  let [ratio, product] = [0, 1];
  for (let k = n + EXTRA_ORDERS + Math.ceil(EXTRA_BY_ROOT * Math.sqrt(n)); k > stable; k--) {
    ratio = x / (2 * k - x * ratio);
    if (k <= n) product *= ratio;
  }
  return product * upwards(stable, x, j0(x), j1(x));
}

/**
 * The Bessel function of the second kind and order 0. It is `-Infinity` at 0, and NaN below.
 *
 * @group Special functions
 * @public
 */
export function bessel_y0(x: number): number {
  return x > 0 && x < NEAR_THE_POLE ? (2 / Math.PI) * (Math.log(x) + EULER_LESS_LN2) : y0(x);
}

/**
 * The Bessel function of the second kind and order 1. It is `-Infinity` at 0, and NaN below.
 *
 * @group Special functions
 * @public
 */
export function bessel_y1(x: number): number {
  return x > 0 && x < NEAR_THE_POLE ? -2 / Math.PI / x : y1(x);
}

/**
 * The Bessel function of the second kind and whole order `n`. It is NaN for any other `n`, and for a negative `x`.
 *
 * @group Special functions
 * @public
 */
export function bessel_yn(n: number, x: number): number {
  if (!Number.isInteger(n)) return NaN;
  if (x === Infinity) return 0;
  if (n < 0) return parity(n) * bessel_yn(-n, x);
  return upwards(n, x, bessel_y0(x), bessel_y1(x));
}
