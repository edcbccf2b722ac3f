import { d01gc } from "quadrature-d01/toolbox";

// The integral of cos(0.5 + 2 (x1 + x2 + x3 + x4) - 4) over the unit cube in four dimensions.
const f = (ndim: number, x: Float64Array) =>
  Math.cos(0.5 + 2 * (x[0]! + x[1]! + x[2]! + x[3]!) - ndim);

const [vk, res] = d01gc(f, () => [0, 1], 2, [0, 0, 0, 0], 4);
console.log(res.toFixed(4), ...vk); // → 0.4400 1 792 1889 191
