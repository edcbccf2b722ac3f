import { d01bd } from "quadrature-d01/toolbox";

// The integral of x² sin 10πx from 0 to 1.
const [result, abserr] = d01bd((x) => x * x * Math.sin(10 * Math.PI * x), 0, 1, 0, 1e-4);
console.log(result.toFixed(5), abserr.toExponential(2)); // → -0.03183 1.34e-11
