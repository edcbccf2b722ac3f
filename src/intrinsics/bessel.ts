// Bessel functions of whole order. Orders 0 and 1 are stdlib's, and the others follow by recurrence.
import j0 from "@stdlib/math-base-special-besselj0";
import j1 from "@stdlib/math-base-special-besselj1";
import y0 from "@stdlib/math-base-special-bessely0";
import y1 from "@stdlib/math-base-special-bessely1";

/** The continued fraction for J(n) / J(n - 1) is begun at so many orders past n, plus a multiple of √n. */
const EXTRA_ORDERS = 20;
const EXTRA_BY_ROOT = 10;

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
  return j1(x);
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
  if (n <= 1 || n <= Math.abs(x)) return upwards(n, x, j0(x), bessel_j1(x));
  const stable = Math.floor(Math.abs(x));
  let [ratio, product] = [0, 1];
  for (let k = n + EXTRA_ORDERS + Math.ceil(EXTRA_BY_ROOT * Math.sqrt(n)); k > stable; k--) {
    ratio = x / (2 * k - x * ratio);
    if (k <= n) product *= ratio;
  }
  return product * upwards(stable, x, j0(x), bessel_j1(x));
}

/**
 * The Bessel function of the second kind and order 0. It is `-Infinity` at 0, and NaN below.
 *
 * @group Special functions
 * @public
 */
export function bessel_y0(x: number): number {
  return y0(x);
}

/**
 * The Bessel function of the second kind and order 1. It is `-Infinity` at 0, and NaN below.
 *
 * @group Special functions
 * @public
 */
export function bessel_y1(x: number): number {
  return y1(x);
}

/**
 * The Bessel function of the second kind and whole order `n`. It is NaN for any other `n`, and for a negative `x`.
 *
 * @group Special functions
 * @public
 */
export function bessel_yn(n: number, x: number): number {
  if (!Number.isInteger(n)) return NaN;
  if (n < 0) return parity(n) * bessel_yn(-n, x);
  return upwards(n, x, y0(x), y1(x));
}
