import { d01gy } from "quadrature-d01/toolbox";

// The coefficients of a lattice of 631 points in four dimensions.
const [vk] = d01gy(4, 631);
console.log(...vk); // → 1 198 82 461
