import { d01rlf, ref } from "quadrature-d01";

// The integral of 1 / √|x - 1/7| from 0 to 1, with a break-point at 1/7.
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / Math.sqrt(Math.abs(x[i]! - 1 / 7));
};
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [rinfo, iinfo] = [new Float64Array(87), new Int32Array(45)];

d01rlf(f, 0, 1, 1, [1 / 7], 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
console.log(result.value.toFixed(5), iinfo[0], ifail.value); // → 2.60757 12 0
