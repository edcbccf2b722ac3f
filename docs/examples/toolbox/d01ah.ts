import { d01ah } from "quadrature-d01/toolbox";

// The integral of 4 / (1 + x²) from 0 to 1, which is π.
const [result, npts] = d01ah(0, 1, 1e-5, (x) => 4 / (1 + x * x), 0);
console.log(result.toFixed(5), npts); // → 3.14159 15
