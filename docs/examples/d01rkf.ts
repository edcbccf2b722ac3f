import { d01rkf, ref } from "quadrature-d01";

// The integral of x sin 30x cos x from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = x[i]! * Math.sin(30 * x[i]!) * Math.cos(x[i]!);
};
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [rinfo, iinfo] = [new Float64Array(80), new Int32Array(20)];

d01rkf(f, 0, b, 6, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
console.log(result.value.toFixed(5), iinfo[0], ifail.value); // → -0.20967 4 0
