/**
 * Fortran's intrinsics that `Math` lacks or has in another sense, and complex arithmetic, under their generic names.
 *
 * Translated callbacks import them, and they serve a port by hand too. They compute in double precision: for a
 * function of a single, round the result with `Math.fround` or {@link cfround}. `sqrt`, `exp` and the other
 * elementary functions here are the complex ones, as `Math` has the real ones. A bundle takes only those that it uses.
 *
 * @packageDocumentation
 * @module quadrature-d01/intrinsics
 */
export { dprod, ishft, merge, powi } from "../../src/intrinsics/arithmetic.js";
export {
  bessel_j0,
  bessel_j1,
  bessel_jn,
  bessel_y0,
  bessel_y1,
  bessel_yn,
} from "../../src/intrinsics/bessel.js";
export {
  abs,
  aimag,
  cadd,
  cdiv,
  cequal,
  cfround,
  cmplx,
  cmul,
  cneg,
  conjg,
  cpowi,
  csub,
  real,
} from "../../src/intrinsics/complex.js";
export type { Complex } from "../../src/intrinsics/complex.js";
export { cpow, exp, log, sqrt } from "../../src/intrinsics/exponential.js";
export { acos, acosh, asin, asinh, atan, atanh } from "../../src/intrinsics/inverse.js";
export {
  dot_product,
  maxval,
  minval,
  norm2,
  product,
  size,
  sum,
} from "../../src/intrinsics/reductions.js";
export {
  epsilon,
  exponent,
  fraction,
  huge,
  nearest,
  rrspacing,
  scale,
  set_exponent,
  spacing,
  tiny,
} from "../../src/intrinsics/representation.js";
export {
  aint,
  anint,
  ceiling,
  dim,
  floor,
  int,
  mod,
  modulo,
  nint,
  sign,
} from "../../src/intrinsics/rounding.js";
export { erf, erfc, erfc_scaled, gamma, log_gamma } from "../../src/intrinsics/special.js";
export { cos, cosh, sin, sinh, tan, tanh } from "../../src/intrinsics/trigonometric.js";
