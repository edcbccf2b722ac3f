import { d01auf, ref } from "quadrature-d01";

// The integral of x sin 30x cos x from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: Float64Array, fv: Float64Array, n: number) => {
  for (let i = 0; i < n; i++) fv[i] = x[i]! * Math.sin(30 * x[i]!) * Math.cos(x[i]!);
};
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

d01auf(f, 0, b, 6, 0, 1e-3, result, abserr, w, 800, iw, 200, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → -0.20967 4 0
