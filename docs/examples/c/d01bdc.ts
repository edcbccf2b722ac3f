import { d01bdc, ref } from "quadrature-d01/c";

// The integral of x² sin 10πx from 0 to 1.
const [result, abserr] = [ref(), ref()];

d01bdc((x) => x * x * Math.sin(10 * Math.PI * x), 0, 1, 0, 1e-4, result, abserr, null);
console.log(result.value.toFixed(5), abserr.value.toExponential(2)); // → -0.03183 1.34e-11
