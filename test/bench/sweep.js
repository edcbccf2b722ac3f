// The port of sweep.f90.
import { d01ajf, ref } from "quadrature-d01";

const [calls, width] = process.argv.slice(2).map(Number);
const [result, abserr, ifail] = [ref(), ref(), ref()];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];
const parameters = { p: 0.5 };
const f = (x) => 1 / (parameters.p + x * x);

let total = 0;
const from = performance.now();
for (let i = 1; i <= calls; i++) {
  parameters.p = width * (1 + 1e-7 * i);
  ifail.value = 0;
  d01ajf(f, 0, 1, 0, 1e-11, result, abserr, w, 800, iw, 200, ifail);
  total += result.value;
}
console.log(total, Math.round((1e6 * (performance.now() - from)) / calls));
