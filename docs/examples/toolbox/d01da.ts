import { d01da } from "quadrature-d01/toolbox";

// x + y over a quarter of the unit disc.
const phi1 = () => 0;
const phi2 = (y: number) => Math.sqrt(1 - y * y);

const [ans, npts] = d01da(0, 1, phi1, phi2, (x, y) => x + y, 1e-6);
console.log(ans.toFixed(4), npts); // → 0.6667 189
