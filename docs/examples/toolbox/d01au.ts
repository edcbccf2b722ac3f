import { d01au } from "quadrature-d01/toolbox";

// The integral of x sin 30x cos x from 0 to 2π.
const f = (x: Float64Array) => x.map((t) => t * Math.sin(30 * t) * Math.cos(t));

const [result, , , iw] = d01au(f, 0, 2 * Math.PI, 0, 1e-3, "key", 6);
console.log(result.toFixed(5), iw[0]); // → -0.20967 4
