import { d01ak } from "quadrature-d01/toolbox";

// The integral of x sin 30x cos x from 0 to 2π.
const f = (x: number) => x * Math.sin(30 * x) * Math.cos(x);

const [result, , , iw] = d01ak(f, 0, 2 * Math.PI, 0, 1e-3);
console.log(result.toFixed(5), iw[0]); // → -0.20967 4
