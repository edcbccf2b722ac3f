import { d01baf, d01bay, ref } from "quadrature-d01";

// 1 / (x² ln x) from 2 to infinity, by the rational rule.
const integral = d01baf(d01bay, 2, 0, 16, (x) => 1 / (x * x * Math.log(x)), ref(0));
console.log(integral.toFixed(5)); // → 0.37869
