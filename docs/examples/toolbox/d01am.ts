import { d01am } from "quadrature-d01/toolbox";

// The integral of 1 / ((x + 1) √x) from 0 to ∞, which is π.
const [result, , , iw] = d01am((x) => 1 / ((x + 1) * Math.sqrt(x)), 0, 1, 0, 1e-4);
console.log(result.toFixed(5), iw[0]); // → 3.14159 10
