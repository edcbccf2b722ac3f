import { d01dac, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// x + y over a quarter of the unit disc.
const phi1 = () => 0;
const phi2 = (y: number) => Math.sqrt(1 - y * y);
const [ans, npts] = [ref(), ref()];

d01dac(0, 1, phi1, phi2, (x, y) => x + y, 1e-6, ans, npts, null, NAGERR_DEFAULT);
console.log(ans.value.toFixed(4), npts.value); // → 0.6667 189
