import { d01ajc, NAGERR_DEFAULT, nagQuadProgress, ref } from "quadrature-d01/c";

// The integral of x sin 30x / √(1 - (x / 2π)²) from 0 to 2π.
const b = 2 * Math.PI;
const f = (x: number) => (x * Math.sin(30 * x)) / Math.sqrt(1 - (x / b) ** 2);
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01ajc(f, 0, b, 0, 1e-4, 200, result, abserr, qp, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → -2.54326 19 777
