import { d01an } from "quadrature-d01/toolbox";

// The integral of ln x sin 10πx from 0 to 1.
const g = (x: number) => (x > 0 ? Math.log(x) : 0);

const [result, , , iw] = d01an(g, 0, 1, 10 * Math.PI, 2, 0, 1e-4);
console.log(result.toFixed(5), iw[0]); // → -0.12814 8
