// A right port of model.f90, partly by equivalent routines.
import { readFileSync } from "node:fs";
import { d01anf, d01fcf, d01gaf, d01gbf, d01gcf, d01rjf, ref } from "quadrature-d01";

const { abs, cos, exp, log, sin, sqrt, tanh } = Math;
const [r, e, w, iw] = [ref(), ref(), new Float64Array(800), new Int32Array(200)];
let rate;

function quad(f, a, b) {
  const result = ref();
  // prettier-ignore
  d01rjf((x, nx, fv) => fv.set(x.map(f)), a, b, 0, 1e-9, 150, result, ref(), Array(600), Array(150), null, null, null, ref(1));
  return result.value;
}
const decay = (x) => exp(-rate * x) * cos(0.1 * x) + 0.3;
const field = (n, x) => exp(-x[0]) * sin(2 * x[1] + 0.4);
function region(n, x, j, c, d) {
  c.value = 0;
  d.value = j === 2 ? exp(x[0]) : 1;
}

const n = Number(readFileSync("/dev/stdin", "utf8"));
let total = 0;
for (let i = 1; i <= n; i++) {
  rate = 0.05 * i;
  total += quad(decay, 0, 3);
}
total += quad((x) => (exp(x) - 1 - x) / x ** 2, 0, 1);
total += quad((x) => exp(cos(9 * x)) * sqrt(abs(x)), -2, 2);
const reach = quad((x) => (x < 1.3 ? sin(x) ** 2 : 0.7 * tanh(x)), 0, 2 * log(3));
total += quad(decay, 0, reach);
d01anf(decay, 0, 1, 30.1, 2, 0, 1e-7, r, e, w, 800, iw, 200, ref(1));
const xs = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((i) => 0.25 * i);
const ys = xs.map((x) => exp(x / 10));
d01gaf(xs, ys, 9, r, e, ref(1));
d01fcf(2, [0, 0], [1, 1], ref(0), 9000, field, 1e-8, e, 800, w, r, ref(1));
d01gcf(2, field, region, 1, [0, 0], 2, 0, r, e, ref(1));
d01gbf(2, [0, 0], [1, 2], ref(0), 9000, field, 1e-3, e, 800, w, r, ref(1));
const inner = (x) => quad((y) => exp(-x * y * y), 0, 1 + x);
total += quad((x) => log(2 + x) * inner(x), 0, 1);
console.log("total", total);
