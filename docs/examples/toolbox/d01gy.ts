import { d01gy } from "quadrature-d01/toolbox";

const [vk] = d01gy(4, 631);
console.log(...vk); // → 1 198 82 461
