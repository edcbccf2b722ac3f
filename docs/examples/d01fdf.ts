import { d01fdf, d01fdv, ref } from "quadrature-d01";

// The integral of 1 / √(1.5² - ρ²) over the ball of radius 1.5 in three dimensions.
const f = (ndim: number, x: Float64Array) => 1 / Math.sqrt(Math.abs(2.25 - Math.hypot(...x) ** 2));
const [result, ncalls] = [ref(), ref()];

d01fdf(3, f, 1.5, d01fdv, 8000, 0.9, 1.5, result, ncalls, ref(0));
console.log(result.value.toFixed(3), ncalls.value); // → 22.168 8026
