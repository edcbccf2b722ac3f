// The complex hyperbolic functions, and the circular ones, which are those turned by a right angle.
import { cmplx, type Complex } from "./complex.js";
import { LARGEST_EXPONENT, timesExp } from "./exponential.js";

/** Beyond this, tanh x rounds to ±1. */
const SATURATION = 20;

/** `factor * cosh(x)`, even where the cosine alone overflows. */
function timesCosh(factor: number, x: number): number {
  if (factor === 0) return factor;
  return Math.abs(x) <= LARGEST_EXPONENT
    ? factor * Math.cosh(x)
    : timesExp(factor, Math.abs(x), 0.5);
}

/** `factor * sinh(x)`, likewise. */
function timesSinh(factor: number, x: number): number {
  return Math.abs(x) <= LARGEST_EXPONENT
    ? factor * Math.sinh(x)
    : Math.sign(x) * timesCosh(factor, x);
}

/** Exchanges the parts. For an odd function f that is real on the real axis, -i f(iz) is `swapped(f(swapped(z)))`. */
export function swapped(z: Complex): Complex {
  return cmplx(z.im, z.re);
}

/**
 * The complex hyperbolic sine.
 *
 * @group Complex functions
 * @public
 */
export function sinh(z: Complex): Complex {
  return cmplx(timesSinh(Math.cos(z.im), z.re), timesCosh(Math.sin(z.im), z.re));
}

/**
 * The complex hyperbolic cosine.
 *
 * @group Complex functions
 * @public
 */
export function cosh(z: Complex): Complex {
  return cmplx(timesCosh(Math.cos(z.im), z.re), timesSinh(Math.sin(z.im), z.re));
}

/**
 * The complex hyperbolic tangent. It tends to ±1 for a large real part, and does not overflow.
 *
 * @group Complex functions
 * @public
 */
export function tanh(z: Complex): Complex {
  const { re: x, im: y } = z;
  const [sine, cosine] = [Math.sin(y), Math.cos(y)];
  if (Math.abs(x) > SATURATION) {
    return cmplx(Math.sign(x), 4 * sine * cosine * Math.exp(-2 * Math.abs(x)));
  }
  const hyperbolicSine = Math.sinh(x);
  const divisor = hyperbolicSine * hyperbolicSine + cosine * cosine;
  return cmplx((hyperbolicSine * Math.cosh(x)) / divisor, (sine * cosine) / divisor);
}

/**
 * The complex sine.
 *
 * @group Complex functions
 * @public
 */
export function sin(z: Complex): Complex {
  return swapped(sinh(swapped(z)));
}

/**
 * The complex cosine.
 *
 * @group Complex functions
 * @public
 */
export function cos(z: Complex): Complex {
  return cosh(cmplx(-z.im, z.re));
}

/**
 * The complex tangent. It tends to ±i for a large imaginary part, and does not overflow.
 *
 * @group Complex functions
 * @public
 */
export function tan(z: Complex): Complex {
  return swapped(tanh(swapped(z)));
}
