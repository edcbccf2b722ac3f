// The inverse circular and hyperbolic functions. The products of square roots are from W. Kahan, "Branch cuts
// for complex elementary functions" (1987). Their terms never cancel, and they carry the sign of a zero through.
import { cmplx, type Complex } from "./complex.js";
import { sqrt } from "./exponential.js";
import { logModulus, modulus, squaredModulusLessOne } from "./modulus.js";
import { sign } from "./rounding.js";
import { swapped } from "./trigonometric.js";

/** Beyond this, 1 is lost beside z², and the first term of each expansion at infinity is enough. */
const FAR = 1e17;

/** Within this distance of ±1, the square of the distance could underflow. */
const AT_THE_POLE = 1e-150;

const isFar = (x: number, y: number): boolean => Math.abs(x) > FAR || Math.abs(y) > FAR;

/** The imaginary part of asin z for a large z. */
const farHeight = (x: number, y: number): number => sign(logModulus(x, y) + Math.LN2, y);

/** The imaginary part of asin z, from √(1 - z) and √(1 + z). */
const height = (below: Complex, above: Complex): number =>
  Math.asinh(below.re * above.im - below.im * above.re);

/**
 * The complex inverse sine, with a real part from -π/2 to π/2.
 * Its cuts are the real axis beyond ±1, where the sign of the zero `z.im` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function asin(z: Complex): Complex {
  const { re: x, im: y } = z;
  if (isFar(x, y)) return cmplx(Math.atan2(x, Math.abs(y)), farHeight(x, y));
  const [below, above] = [sqrt(cmplx(1 - x, -y)), sqrt(cmplx(1 + x, y))];
  return cmplx(Math.atan2(x, below.re * above.re - below.im * above.im), height(below, above));
}

/**
 * The complex inverse cosine, with a real part from 0 to π.
 * Its cuts are the real axis beyond ±1, where the sign of the zero `z.im` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function acos(z: Complex): Complex {
  const { re: x, im: y } = z;
  if (isFar(x, y)) return cmplx(Math.atan2(Math.abs(y), x), -farHeight(x, y));
  const [below, above] = [sqrt(cmplx(1 - x, -y)), sqrt(cmplx(1 + x, y))];
  return cmplx(2 * Math.atan2(below.re, above.re), -height(below, above));
}

/**
 * The complex inverse hyperbolic sine, with an imaginary part from -π/2 to π/2.
 * Its cuts are the imaginary axis beyond ±i, where the sign of the zero `z.re` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function asinh(z: Complex): Complex {
  return swapped(asin(swapped(z)));
}

/**
 * The complex inverse hyperbolic cosine, whose real part is not negative.
 * Its cut is the real axis below 1, where the sign of the zero `z.im` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function acosh(z: Complex): Complex {
  const { re, im } = acos(z);
  return cmplx(Math.abs(im), sign(re, z.im));
}

/** The real part of atanh(x + iy), for an x that is not negative. */
function widthOfAtanh(x: number, y: number): number {
  if (isFar(x, y)) {
    const half = modulus(x / 2, y / 2);
    return half === Infinity ? 0 : x / 4 / half / half;
  }
  if (x === 1 && Math.abs(y) < AT_THE_POLE) return 0.5 * (Math.LN2 - Math.log(Math.abs(y)));
  return 0.25 * Math.log1p((4 * x) / ((1 - x) * (1 - x) + y * y));
}

/**
 * The complex inverse hyperbolic tangent, with an imaginary part from -π/2 to π/2.
 * Its cuts are the real axis beyond ±1, where the sign of the zero `z.im` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function atanh(z: Complex): Complex {
  const { re: x, im: y } = z;
  // Subtracting from 0 gives +0 at the poles, where a negation would give -0 and the wrong angle.
  const angle = isFar(x, y) ? sign(Math.PI, y) : Math.atan2(2 * y, 0 - squaredModulusLessOne(x, y));
  return cmplx(sign(widthOfAtanh(Math.abs(x), y), x), 0.5 * angle);
}

/**
 * The complex inverse tangent, with a real part from -π/2 to π/2.
 * Its cuts are the imaginary axis beyond ±i, where the sign of the zero `z.re` chooses the side.
 *
 * @group Complex functions
 * @public
 */
export function atan(z: Complex): Complex {
  return swapped(atanh(swapped(z)));
}
