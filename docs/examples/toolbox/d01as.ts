import { d01as } from "quadrature-d01/toolbox";

// The integral of cos(πx / 2) / √x from 0 to ∞, which is 1.
const g = (x: number) => (x > 0 ? 1 / Math.sqrt(x) : 0);

const [result, , lst] = d01as(g, 0, Math.PI / 2, 1, 1e-3);
console.log(result.toFixed(5), lst); // → 1.00000 6
