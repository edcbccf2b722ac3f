import { d01ua } from "quadrature-d01/toolbox";

// exp(-x) / x from 2 to infinity. The normal Laguerre weights supply exp(-x).
const [dinest] = d01ua(3, 2, 1, 16, (x, nx, iflag, user) => [x.map((t) => 1 / t), iflag, user]);
console.log(dinest.toFixed(5)); // → 0.04890
