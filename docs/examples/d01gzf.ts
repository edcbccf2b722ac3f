import { d01gzf, ref } from "quadrature-d01";

const vk = new Float64Array(4);

d01gzf(4, 89, 11, vk, ref(0));
console.log(...vk); // → 1 102 614 951
