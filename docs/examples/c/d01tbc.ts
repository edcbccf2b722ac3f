import { d01tbc, Nag_Quad_Gauss_Laguerre_Adjusted, NAGERR_DEFAULT } from "quadrature-d01/c";

const [weight, abscis] = [new Float64Array(6), new Float64Array(6)];

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
d01tbc(Nag_Quad_Gauss_Laguerre_Adjusted, 0, 1, 6, weight, abscis, NAGERR_DEFAULT);
console.log(abscis[5]!.toFixed(3), weight[5]!.toFixed(3)); // → 15.983 7.849
