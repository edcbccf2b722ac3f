import { d01tbf, ref } from "quadrature-d01";

const [weight, abscis] = [new Float64Array(6), new Float64Array(6)];

// The adjusted Laguerre rule on [0, ∞). Its last abscissa is the largest.
d01tbf(-3, 0, 1, 6, weight, abscis, ref(0));
console.log(abscis[5]!.toFixed(3), weight[5]!.toFixed(3)); // → 15.983 7.849
