import { d01gyf, ref } from "quadrature-d01";

// The coefficients of a lattice of 631 points in four dimensions.
const vk = new Float64Array(4);

d01gyf(4, 631, vk, ref(0));
console.log(...vk); // → 1 198 82 461
