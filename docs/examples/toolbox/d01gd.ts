import { d01gd } from "quadrature-d01/toolbox";

// x y over the triangle 0 < y < x < 1, which is 1/8. Column j of x starts at j * m.
const vecfun = (ndim: number, x: Float64Array, m: number) =>
  x.slice(0, m).map((t, i) => t * x[m + i]!);

const [, res] = d01gd(
  vecfun,
  (ndim, x, j, m) => [new Float64Array(m), j === 1 ? new Float64Array(m).fill(1) : x.slice(0, m)],
  2,
  [0, 0],
  4,
);
console.log(res.toFixed(5)); // → 0.12500
