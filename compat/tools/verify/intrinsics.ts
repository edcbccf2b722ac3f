// The real intrinsics of Fortran 2008 that JavaScript's Math lacks, or has in another sense.
import j0 from "@stdlib/math-base-special-besselj0";
import j1 from "@stdlib/math-base-special-besselj1";
import y0 from "@stdlib/math-base-special-bessely0";
import y1 from "@stdlib/math-base-special-bessely1";
import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import erfcx from "@stdlib/math-base-special-erfcx";
import gamma from "@stdlib/math-base-special-gamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { realOfKind } from "./kinds.js";

const DIGITS = 53;
const TINY = 2 ** -1022;
/** The continued fraction for J(n) / J(n - 1) is begun at so many orders past n, plus a multiple of √n. */
const [EXTRA_ORDERS, EXTRA_BY_ROOT] = [20, 10];

/** Both kinds of Bessel function obey this recurrence. It is stable for Y, and for J below x. */
function upwards(n: number, x: number, before: number, value: number): number {
  if (n === 0) return before;
  for (let k = 1; k < n && Number.isFinite(value); k++) {
    [before, value] = [value, (2 * k * value) / x - before];
  }
  return value;
}

function besselJ(n: number, x: number): number {
  if (n <= 1 || n <= Math.abs(x)) return upwards(n, x, j0(x), j1(x));
  const stable = Math.floor(Math.abs(x));
  let [ratio, product] = [0, 1];
  for (let k = n + EXTRA_ORDERS + Math.ceil(EXTRA_BY_ROOT * Math.sqrt(n)); k > stable; k--) {
    ratio = x / (2 * k - x * ratio);
    if (k <= n) product *= ratio;
  }
  return product * upwards(stable, x, j0(x), j1(x));
}

const ofOrder =
  (bessel: (n: number, x: number) => number) =>
  (n: number, x: number): number =>
    Number.isInteger(n) && n >= 0 ? bessel(n, x) : NaN;

const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);
const nint = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const same = (x: number): number => x;
/** In two steps, as the power itself may be out of range. */
const scale = (x: number, power: number): number =>
  x * 2 ** (power >> 1) * 2 ** (power - (power >> 1));

function exponent(x: number): number {
  if (x === 0) return 0;
  const power = Math.floor(Math.log2(Math.abs(x)));
  return scale(Math.abs(x), -power) < 1 ? power : power + 1;
}

const fraction = (x: number): number => scale(x, -exponent(x));

function nearest(x: number, direction: number): number {
  if (x === 0) return Math.sign(direction) * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(x).buffer);
  bits[0] += x > 0 === direction > 0 ? 1n : -1n;
  return new Float64Array(bits.buffer)[0];
}

const sum = (x: Iterable<number>): number => [...x].reduce((total, term) => total + term, 0);

export const INTRINSICS: Readonly<Record<string, (...values: never[]) => number>> = {
  aint: Math.trunc,
  int: Math.trunc,
  anint: nint,
  nint,
  ceiling: Math.ceil,
  // An expression is computed in doubles. Only `sngl` and kind 4 ask for less.
  dble: same,
  real: realOfKind,
  float: same,
  sngl: Math.fround,
  atan: (y: number, x?: number) => (x === undefined ? Math.atan(y) : Math.atan2(y, x)),
  sign: (a: number, b?: number) =>
    b === undefined ? Math.sign(a) : (isNegative(b) ? -1 : 1) * Math.abs(a),
  dim: (x: number, y: number) => Math.max(x - y, 0),
  dprod: (x: number, y: number) => x * y,
  mod: (a: number, p: number) => a % p,
  modulo: (a: number, p: number) => (a % p !== 0 && a < 0 !== p < 0 ? (a % p) + p : a % p),
  merge: (ifTrue: number, ifFalse: number, mask: boolean) => (mask ? ifTrue : ifFalse),
  erf,
  erfc,
  erfc_scaled: erfcx,
  gamma,
  log_gamma: gammaln,
  bessel_j0: j0,
  bessel_j1: j1,
  bessel_jn: ofOrder(besselJ),
  bessel_y0: y0,
  bessel_y1: y1,
  bessel_yn: ofOrder((n, x) => upwards(n, x, y0(x), y1(x))),
  epsilon: () => Number.EPSILON,
  huge: () => Number.MAX_VALUE,
  tiny: () => TINY,
  exponent,
  fraction,
  scale,
  set_exponent: (x: number, power: number) => scale(fraction(x), power),
  spacing: (x: number) => (x === 0 ? TINY : Math.max(2 ** (exponent(x) - DIGITS), TINY)),
  rrspacing: (x: number) => Math.abs(fraction(x)) * 2 ** DIGITS,
  nearest,
  sum,
  product: (x: Iterable<number>) => [...x].reduce((total, factor) => total * factor, 1),
  maxval: (x: Iterable<number>) => Math.max(...x),
  minval: (x: Iterable<number>) => Math.min(...x),
  norm2: (x: Iterable<number>) => Math.hypot(...x),
  dot_product: (x: Iterable<number>, y: ArrayLike<number>) =>
    sum(Array.from(x, (element, i) => element * y[i])),
};
