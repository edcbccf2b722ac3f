import { d01tcc, Nag_Quad_Gauss_Laguerre_Adjusted, NAGERR_DEFAULT } from "quadrature-d01/c";

const [weight, abscis] = [new Float64Array(7), new Float64Array(7)];

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
d01tcc(Nag_Quad_Gauss_Laguerre_Adjusted, 0, 1, 0, 0, 7, weight, abscis, NAGERR_DEFAULT);
console.log(abscis[6]!.toFixed(3), weight[6]!.toFixed(3)); // → 19.396 8.405
