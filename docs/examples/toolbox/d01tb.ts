import { d01tb } from "quadrature-d01/toolbox";

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
const [weight, abscis] = d01tb(-3, 0, 1, 6);
console.log(abscis[5]!.toFixed(3), weight[5]!.toFixed(3)); // → 15.983 7.849
