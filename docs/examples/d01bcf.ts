import { d01bcf, ref } from "quadrature-d01";

const [weight, abscis] = [new Float64Array(7), new Float64Array(7)];

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
d01bcf(-3, 0, 1, 0, 0, 7, weight, abscis, ref(0));
console.log(abscis[6]!.toFixed(3), weight[6]!.toFixed(3)); // → 19.396 8.405
