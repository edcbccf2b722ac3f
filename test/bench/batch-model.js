// Costly integrands in one dimension, for the threads and for a plain call alike.
import { d01ajf, ref } from "quadrature-d01";

let [steps, isNested] = [0, false];

export function setup(data) {
  ({ steps, isNested = false } = data);
}

/** peers.c has the same arithmetic. */
export function costly(x, count) {
  let y = 0;
  for (let k = 0; k < count; k++) y = 0.5 * y + 1 / (1 + x * x + y * 1e-9);
  return y / Math.sqrt(x);
}

const [result, abserr, w, iw] = [ref(), ref(), new Float64Array(4000), new Int32Array(1000)];

/** Its cost grows with the number of waves, and is about ten times as large at 1 as at 0. */
export function integral(x) {
  const waves = (t) =>
    Math.cos(100 * (1 + 10 * x) * t) ** 2 + Math.sin(100 * (1 + 10 * x) * t) ** 2 * (1 + t / 1e3);
  d01ajf(waves, 0, 1, 0, 1e-10, result, abserr, w, 4000, iw, 1000, ref(0));
  return result.value;
}

/** In either form: f(x, fv, n) or f(x, nx, fv). */
export function f(x, second, third) {
  const fv = typeof second === "number" ? third : second;
  for (let i = 0; i < x.length; i++) fv[i] = isNested ? integral(x[i]) : costly(x[i], steps);
}
