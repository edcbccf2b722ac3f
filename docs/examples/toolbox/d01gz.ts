import { d01gz } from "quadrature-d01/toolbox";

const [vk] = d01gz(4, 89, 11);
console.log(...vk); // → 1 102 614 951
