// Complex numbers and their arithmetic. The order of the operations is gfortran's, which decides the last bits.
import { DOUBLE, rounded } from "./arithmetic.js";
import { modulus } from "./modulus.js";

/**
 * A complex number. No function changes one, so variables may share it.
 *
 * @group Complex arithmetic
 * @public
 */
export interface Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
}

/**
 * The number `re + i im`. Nothing is rounded, so this is `DCMPLX`, or `CMPLX` with the kind 8.
 * Fortran's `CMPLX(X, Y)` with no kind has single precision, and is `cfround(cmplx(x, y))`.
 *
 * @group Complex arithmetic
 * @public
 */
export function cmplx(re: number, im = 0): Complex {
  return { re, im };
}

/**
 * Rounds both parts to single precision, as an assignment to a default `COMPLEX` does.
 *
 * @group Complex arithmetic
 * @public
 */
export function cfround(z: Complex): Complex {
  return cmplx(Math.fround(z.re), Math.fround(z.im));
}

/**
 * The real part. It is not rounded to single precision, even if `z` is real.
 *
 * @group Complex arithmetic
 * @public
 */
export function real(z: number | Complex): number {
  return typeof z === "number" ? z : z.re;
}

/**
 * The imaginary part, which is 0 for a real number.
 *
 * @group Complex arithmetic
 * @public
 */
export function aimag(z: number | Complex): number {
  return typeof z === "number" ? 0 : z.im;
}

/**
 * The complex conjugate.
 *
 * @group Complex arithmetic
 * @public
 */
export function conjg(z: Complex): Complex {
  return cmplx(z.re, -z.im);
}

/**
 * The modulus, with no overflow or underflow on the way.
 *
 * @group Complex arithmetic
 * @public
 */
export function abs(z: number | Complex): number {
  return typeof z === "number" ? Math.abs(z) : modulus(z.re, z.im);
}

/**
 * `-z`. It changes the sign of a zero part too, which `csub(0, z)` does not.
 *
 * @group Complex arithmetic
 * @public
 */
export function cneg(z: Complex): Complex {
  return cmplx(-z.re, -z.im);
}

/**
 * `a == b`: whether both parts are equal.
 *
 * @group Complex arithmetic
 * @public
 */
export function cequal(a: number | Complex, b: number | Complex): boolean {
  return real(a) === real(b) && aimag(a) === aimag(b);
}

/**
 * `a + b`, with the bits of gfortran at `-O0`. A real operand has the imaginary part +0.
 *
 * @param a - The first term.
 * @param b - The second term.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Complex arithmetic
 * @public
 */
export function cadd(a: number | Complex, b: number | Complex, kind: number = DOUBLE): Complex {
  return cmplx(rounded(real(a) + real(b), kind), rounded(aimag(a) + aimag(b), kind));
}

/**
 * `a - b`, with the bits of gfortran at `-O0`. A real operand has the imaginary part +0.
 *
 * @param a - The number to subtract from.
 * @param b - The number to subtract.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Complex arithmetic
 * @public
 */
export function csub(a: number | Complex, b: number | Complex, kind: number = DOUBLE): Complex {
  return cmplx(rounded(real(a) - real(b), kind), rounded(aimag(a) - aimag(b), kind));
}

/**
 * `a * b`, with the bits of gfortran at `-O0`. A real operand has the imaginary part +0.
 *
 * @param a - The first factor.
 * @param b - The second factor.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Complex arithmetic
 * @public
 */
export function cmul(a: number | Complex, b: number | Complex, kind: number = DOUBLE): Complex {
  const re = rounded(real(a) * real(b), kind) - rounded(aimag(a) * aimag(b), kind);
  const im = rounded(real(a) * aimag(b), kind) + rounded(aimag(a) * real(b), kind);
  return cmplx(rounded(re, kind), rounded(im, kind));
}

/**
 * `a / b`, with the bits of gfortran at `-O0`. It is Smith's division, which squares neither part of `b`.
 * A real operand has the imaginary part +0.
 *
 * @param a - The dividend.
 * @param b - The divisor.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Complex arithmetic
 * @public
 */
export function cdiv(a: number | Complex, b: number | Complex, kind: number = DOUBLE): Complex {
  const isSteep = Math.abs(real(b)) < Math.abs(aimag(b));
  const larger = isSteep ? aimag(b) : real(b);
  const smaller = isSteep ? real(b) : aimag(b);
  const ratio = rounded(smaller / larger, kind);
  const divisor = rounded(rounded(smaller * ratio, kind) + larger, kind);
  const reByRatio = rounded(real(a) * ratio, kind);
  const imByRatio = rounded(aimag(a) * ratio, kind);
  const re = rounded(isSteep ? reByRatio + aimag(a) : imByRatio + real(a), kind);
  const im = rounded(isSteep ? imByRatio - real(a) : aimag(a) - reByRatio, kind);
  return cmplx(rounded(re / divisor, kind), rounded(im / divisor, kind));
}

/**
 * `z**n` for an integer `n`, by repeated squaring, with the bits of gfortran's library.
 * For the constants 2, 1 and -1, gfortran computes `cmul(z, z)`, `z` and `cdiv(1, z)`. If the parts are finite, only the sign of a zero can differ.
 *
 * @param z - The base.
 * @param n - The power, an integer of 32 bits.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Complex arithmetic
 * @public
 */
export function cpowi(z: Complex, n: number, kind: number = DOUBLE): Complex {
  let power = cmplx(1);
  let square = n < 0 ? cdiv(1, z, kind) : z;
  for (let bits = Math.abs(n); bits !== 0; bits >>>= 1) {
    if (bits & 1) power = cmul(power, square, kind);
    if (bits > 1) square = cmul(square, square, kind);
  }
  return power;
}
