import { d01ja } from "quadrature-d01/toolbox";

// exp(-ρ²) over the unit disc, which is π (1 - 1/e).
const [result] = d01ja((ndim, x) => Math.exp(-(Math.hypot(...x) ** 2)), 2, 1, 0, 1e-8, 0);
console.log(result.toFixed(6)); // → 1.985865
