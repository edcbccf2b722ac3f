import { d01aq } from "quadrature-d01/toolbox";

// The principal value of the integral of 1 / ((x² + 0.0001) (x - 0.5)) from -1 to 1.
const [result, , , iw] = d01aq((x) => 1 / (x * x + 1e-4), -1, 1, 0.5, 0, 1e-4);
console.log(result.toFixed(2), iw[0]); // → -628.46 8
