import { d01anc, Nag_Sine, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The integral of ln x sin 10πx from 0 to 1.
const g = (x: number) => (x > 0 ? Math.log(x) : 0);
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01anc(g, 0, 1, 10 * Math.PI, Nag_Sine, 0, 1e-4, 200, result, abserr, qp, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → -0.12814 8 275
