// The complex square root, exponential and logarithm, and the powers that follow from them.
import { cmplx, cmul, type Complex } from "./complex.js";
import { logModulus, modulus } from "./modulus.js";
import { sign } from "./rounding.js";

/** The largest whole number whose exponential is a double. */
export const LARGEST_EXPONENT = 709;

/** Outside these, |x| + |z| could overflow or lose digits. */
const SMALLEST_ROOTED = 1e-300;
const LARGEST_ROOTED = 1e300;

/** 2^30. An argument is scaled by its square, so that the root is scaled exactly. */
const ROOT_SCALING = 1073741824;

/** `factor * share * exp(x)`, even where the exponential alone overflows, or `factor * share` underflows. */
export function timesExp(factor: number, x: number, share = 1): number {
  if (x <= LARGEST_EXPONENT) return factor * (share * Math.exp(x));
  const step = Math.exp(LARGEST_EXPONENT);
  const first = factor * (share * step);
  const rest = x - LARGEST_EXPONENT;
  return rest <= LARGEST_EXPONENT
    ? first * Math.exp(rest)
    : first * step * Math.exp(rest - LARGEST_EXPONENT);
}

/** √((|x| + |z|) / 2), the magnitude of the larger part of the square root. */
function largerPartOfRoot(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  const factor =
    larger < SMALLEST_ROOTED ? ROOT_SCALING : larger > LARGEST_ROOTED ? 1 / ROOT_SCALING : 1;
  const [u, v] = [x * (factor * factor), y * (factor * factor)];
  return Math.sqrt(0.5 * (Math.abs(u) + modulus(u, v))) / factor;
}

/**
 * The square root whose real part is not negative. On the negative real axis, the sign of the zero
 * `z.im` chooses the side: the root of `cmplx(-4, -0)` is -2i.
 *
 * @group Complex functions
 * @public
 */
export function sqrt(z: Complex): Complex {
  const { re: x, im: y } = z;
  if (Math.abs(y) === Infinity) return cmplx(Infinity, y);
  if (x === 0 && y === 0) return cmplx(0, y);
  const larger = largerPartOfRoot(x, y);
  const smaller = x === 0 ? larger : Math.abs(y) / (2 * larger);
  return x < 0 ? cmplx(smaller, sign(larger, y)) : cmplx(larger, sign(smaller, y));
}

/**
 * The complex exponential.
 *
 * @group Complex functions
 * @public
 */
export function exp(z: Complex): Complex {
  const { re: x, im: y } = z;
  if (y === 0) return cmplx(Math.exp(x), y);
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) {
    return x < 0 ? cmplx(0, sign(0, y)) : cmplx(x, NaN);
  }
  return cmplx(timesExp(Math.cos(y), x), timesExp(Math.sin(y), x));
}

/**
 * The logarithm whose imaginary part is from -π to π. On the negative real axis, that part has the
 * sign of the zero `z.im`.
 *
 * @group Complex functions
 * @public
 */
export function log(z: Complex): Complex {
  return cmplx(logModulus(z.re, z.im), Math.atan2(z.im, z.re));
}

/**
 * `a**b` for a real or complex power, as `exp(b log a)`. So its error grows with |b log a|, as in gfortran.
 * Zero to a power with a positive real part is 0, and to the power 0 it is NaN. For an integer power, use {@link cpowi}.
 *
 * @group Complex functions
 * @public
 */
export function cpow(a: number | Complex, b: number | Complex): Complex {
  return exp(cmul(b, log(typeof a === "number" ? cmplx(a) : a)));
}
