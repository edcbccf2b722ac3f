// A program of many cheap calls, each with another integrand.
import { d01ajf, ref } from "quadrature-d01";

const [result, abserr, w, iw] = [ref(), ref(), new Float64Array(800), new Int32Array(200)];
const calls = Number(process.argv[2]);
let sum = 0;
for (let k = 1; k <= calls; k++) {
  const p = k / calls;
  d01ajf((x) => 1 / (1 + p * x * x), 0, 1, 0, 1e-8, result, abserr, w, 800, iw, 200, ref(1));
  sum += result.value;
}
console.log(sum);
