import { d01ap } from "quadrature-d01/toolbox";

// The integral of sin 10x / √(x (1 - x)) from 0 to 1.
const [result] = d01ap((x) => Math.sin(10 * x), 0, 1, -0.5, -0.5, 1, 0, 1e-4);
console.log(result.toFixed(5)); // → 0.53502
