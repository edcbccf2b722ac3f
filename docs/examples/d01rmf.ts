import { d01rmf, ref } from "quadrature-d01";

// The integral of 1 / ((x + 1) √x) from 0 to ∞, which is π.
const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / ((x[i]! + 1) * Math.sqrt(x[i]!));
};
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [rinfo, iinfo] = [new Float64Array(80), new Int32Array(20)];

d01rmf(f, 0, 1, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
console.log(result.value.toFixed(5), iinfo[0], ifail.value); // → 3.14159 10 0
