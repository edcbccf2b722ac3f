import { d01rgc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// sin(x) / x log(10 (1 - x)) is NaN at 0, and infinite at 1.
function f(x: Float64Array, nx: number, fv: Float64Array) {
  x.forEach((t, i) => (fv[i] = (Math.sin(t) / t) * Math.log(10 * (1 - t))));
}
const [dinest, errest, nevals] = [ref(), ref(), ref()];

d01rgc(-1, 1, f, 0, 1e-4, dinest, errest, nevals, null, NAGERR_DEFAULT);
console.log(dinest.value.toFixed(5), nevals.value); // → 3.81155 593
