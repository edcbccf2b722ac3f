import { d01fd } from "quadrature-d01/toolbox";

// The integral of 1 / √(1.5² - ρ²) over the ball of radius 1.5 in three dimensions.
const f = (ndim: number, x: Float64Array) => 1 / Math.sqrt(Math.abs(2.25 - Math.hypot(...x) ** 2));

const [result, ncalls] = d01fd(3, f, 1.5, "d01fdv", 8000, "r0", 0.9);
console.log(result.toFixed(3), ncalls); // → 22.168 8026
