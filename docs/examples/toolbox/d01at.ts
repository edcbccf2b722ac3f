import { d01at } from "quadrature-d01/toolbox";

// The integral of ln x from 0 to 1, which is -1.
const [result, , , iw, ifail] = d01at((x) => x.map(Math.log), 0, 1, 0, 1e-8, "lw", 2000);
console.log(result.toFixed(8), iw.length, ifail); // → -1.00000000 500 0
