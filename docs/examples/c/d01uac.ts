import { d01uac, Nag_Quad_Gauss_Laguerre, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

const f = (x: Float64Array, nx: number, fv: Float64Array) => {
  for (let i = 0; i < nx; i++) fv[i] = 1 / x[i]!;
};
const dinest = ref();

// exp(-x) / x from 2 to infinity. The normal Laguerre weights supply exp(-x).
d01uac(Nag_Quad_Gauss_Laguerre, 2, 1, 16, f, dinest, null, NAGERR_DEFAULT);
console.log(dinest.value.toFixed(5)); // → 0.04890
