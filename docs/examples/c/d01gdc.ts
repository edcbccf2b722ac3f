import { d01gdc, Nag_TRUE, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of cos(0.5 + 2 (x1 + x2 + x3 + x4) - 4) over the unit cube in four dimensions.
function vecfun(ndim: number, x: Float64Array, fv: Float64Array, m: number) {
  for (let i = 0; i < m; i++) {
    let sum = 0;
    for (let j = 0; j < ndim; j++) sum += x[j * m + i]!;
    fv[i] = Math.cos(0.5 + 2 * sum - ndim);
  }
}
function vecreg(ndim: number, x: Float64Array, j: number, c: Float64Array, d: Float64Array) {
  c.fill(0);
  d.fill(1);
}
const [vk, res, err] = [[0, 0, 0, 0], ref(), ref()];

d01gdc(4, vecfun, vecreg, 2, vk, 4, Nag_TRUE, res, err, null, NAGERR_DEFAULT);
console.log(res.value.toFixed(5), ...vk); // → 0.43999 1 792 1889 191
