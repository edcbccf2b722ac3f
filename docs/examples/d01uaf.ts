import { d01uaf, ref } from "quadrature-d01";

const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / x[i]!;
};
const dinest = ref();

// exp(-x) / x from 2 to infinity. The normal Laguerre weights supply exp(-x).
d01uaf(3, 2, 1, 16, f, dinest, null, null, ref(0));
console.log(dinest.value.toFixed(5)); // → 0.04890
