import { d01ap } from "quadrature-d01/toolbox";

const [result] = d01ap((x) => Math.sin(10 * x), 0, 1, -0.5, -0.5, 1, 0, 1e-4);
console.log(result.toFixed(5)); // → 0.53502
