import { d01slc, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The integral of 1 / √|x - 1/7| from 0 to 1, with a break-point at 1/7.
const f = (x: number) => 1 / Math.sqrt(Math.abs(x - 1 / 7));
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01slc(f, 0, 1, 1, [1 / 7], 0, 1e-3, 200, result, abserr, qp, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → 2.60757 12 462
