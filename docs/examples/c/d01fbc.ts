import {
  d01fbc,
  d01tbc,
  Nag_Quad_Gauss_Laguerre_Adjusted,
  Nag_Quad_Gauss_Legendre,
  NAGERR_DEFAULT,
} from "quadrature-d01/c";

// The integral of x² y exp(-y) for x from 0 to 1 and y from 0 to ∞, which is 1/3.
const [weight, abscis] = [new Float64Array(12), new Float64Array(12)];

// Four Legendre points on [0, 1] for x[0], then eight Laguerre points on [0, ∞) for x[1].
d01tbc(Nag_Quad_Gauss_Legendre, 0, 1, 4, weight, abscis, NAGERR_DEFAULT);
d01tbc(
  Nag_Quad_Gauss_Laguerre_Adjusted,
  0,
  1,
  8,
  weight.subarray(4),
  abscis.subarray(4),
  NAGERR_DEFAULT,
);

const f = (ndim: number, x: Float64Array) => x[0]! ** 2 * x[1]! * Math.exp(-x[1]!);
console.log(d01fbc(2, [4, 8], 12, weight, abscis, f, null, NAGERR_DEFAULT).toFixed(8)); // → 0.33333333
