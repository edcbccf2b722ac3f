import { d01rlc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of 1 / √|x - 1/7| from 0 to 1, with a break-point at 1/7.
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / Math.sqrt(Math.abs(x[i]! - 1 / 7));
};
const [result, abserr] = [ref(), ref()];
const [rinfo, iinfo] = [new Float64Array(87), new Int32Array(45)];

d01rlc(f, 0, 1, 1, [1 / 7], 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), iinfo[0]); // → 2.60757 12
