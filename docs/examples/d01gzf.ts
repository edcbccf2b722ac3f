import { d01gzf, ref } from "quadrature-d01";

// The coefficients of a lattice of 89 × 11 points in four dimensions.
const vk = new Float64Array(4);

d01gzf(4, 89, 11, vk, ref(0));
console.log(...vk); // → 1 102 614 951
