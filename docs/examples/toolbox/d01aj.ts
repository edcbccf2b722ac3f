import { d01aj } from "quadrature-d01/toolbox";

// The integral of ln x from 0 to 1, which is -1.
const [result, abserr] = d01aj(Math.log, 0, 1, 0, 1e-8);
console.log(result.toFixed(8), abserr < 1e-8); // → -1.00000000 true
