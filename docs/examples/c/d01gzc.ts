import { d01gzc, NAGERR_DEFAULT } from "quadrature-d01/c";

// The coefficients of a lattice of 89 × 11 points in four dimensions.
const vk = new Float64Array(4);

d01gzc(4, 89, 11, vk, NAGERR_DEFAULT);
console.log(...vk); // → 1 102 614 951
