import { d01rkc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of x sin 30x cos x from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = x[i]! * Math.sin(30 * x[i]!) * Math.cos(x[i]!);
};
const [result, abserr] = [ref(), ref()];
const [rinfo, iinfo] = [new Float64Array(80), new Int32Array(20)];

d01rkc(f, 0, b, 6, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), iinfo[0]); // → -0.20967 4
