import { d01skc, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The integral of x sin 30x cos x from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: number) => x * Math.sin(30 * x) * Math.cos(x);
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01skc(f, 0, b, 0, 1e-3, 200, result, abserr, qp, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → -0.20967 4 427
