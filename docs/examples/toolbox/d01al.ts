import { d01al } from "quadrature-d01/toolbox";

// The integral of 1 / √|x - 1/7| from 0 to 1, with a break-point at 1/7.
const f = (x: number) => 1 / Math.sqrt(Math.abs(x - 1 / 7));

const [result, , , iw] = d01al(f, 0, 1, [1 / 7], 0, 1e-3);
console.log(result.toFixed(5), iw[0]); // → 2.60757 12
