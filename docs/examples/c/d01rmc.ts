import { d01rmc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of 1 / ((x + 1) √x) from 0 to ∞, which is π.
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / ((x[i]! + 1) * Math.sqrt(x[i]!));
};
const [result, abserr] = [ref(), ref()];
const [rinfo, iinfo] = [new Float64Array(80), new Int32Array(20)];

d01rmc(f, 0, 1, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), iinfo[0]); // → 3.14159 10
