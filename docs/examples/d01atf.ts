import { d01atf, ref } from "quadrature-d01";

// The integral of x sin 30x / √(1 - (x / 2π)²) from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: Float64Array, fv: Float64Array, n: number) => {
  for (let i = 0; i < n; i++) {
    fv[i] = (x[i]! * Math.sin(30 * x[i]!)) / Math.sqrt(1 - (x[i]! / b) ** 2);
  }
};
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

d01atf(f, 0, b, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → -2.54326 19 0
