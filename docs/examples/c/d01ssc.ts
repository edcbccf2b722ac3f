import { d01ssc, Nag_Cosine, NAGERR_DEFAULT, nagQuadSubProgress, ref } from "quadrature-d01/c";

// The integral of cos(πx / 2) / √x from 0 to ∞, which is 1.
const g = (x: number) => (x > 0 ? 1 / Math.sqrt(x) : 0);
const [result, abserr] = [ref(), ref()];
const qpsub = nagQuadSubProgress();

d01ssc(g, 0, Math.PI / 2, Nag_Cosine, 50, 500, 1e-3, result, abserr, qpsub, null, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qpsub.intervals, qpsub.fun_count); // → 1.00000 6 380
