import { d01bc } from "quadrature-d01/toolbox";

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
const [weight, abscis] = d01bc(-3, 0, 1, 0, 0, 7);
console.log(abscis[6]!.toFixed(3), weight[6]!.toFixed(3)); // → 19.396 8.405
