import { d01gyc, NAGERR_DEFAULT } from "quadrature-d01/c";

// The coefficients of a lattice of 631 points in four dimensions.
const vk = new Float64Array(4);

d01gyc(4, 631, vk, NAGERR_DEFAULT);
console.log(...vk); // → 1 198 82 461
