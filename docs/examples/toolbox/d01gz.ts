import { d01gz } from "quadrature-d01/toolbox";

// The coefficients of a lattice of 89 × 11 points in four dimensions.
const [vk] = d01gz(4, 89, 11);
console.log(...vk); // → 1 102 614 951
