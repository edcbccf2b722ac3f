import { d01aqc, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The principal value of the integral of 1 / ((x² + 0.0001) (x - 0.5)) from -1 to 1.
const g = (x: number) => 1 / (x * x + 1e-4);
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01aqc(g, -1, 1, 0.5, 0, 1e-4, 200, result, abserr, qp, NAGERR_DEFAULT);
console.log(result.value.toFixed(2), qp.num_subint, qp.fun_count); // → -628.46 8 255
