import { d01apc, Nag_Alg, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The integral of sin 10x / √(x (1 - x)) from 0 to 1.
const g = (x: number) => Math.sin(10 * x);
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01apc(g, 0, 1, -0.5, -0.5, Nag_Alg, 0, 1e-4, 200, result, abserr, qp, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → 0.53502 2 50
