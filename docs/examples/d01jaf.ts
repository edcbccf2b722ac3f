import { d01jaf, ref } from "quadrature-d01";

// 1 / sqrt(1 - ρ²) over the unit disc, which is 2π. With icoord 2, x[0] is 1 - ρ.
const f = (ndim: number, x: Float64Array) => 1 / Math.sqrt(x[0]! * (2 - x[0]!));
const [result, esterr, nevals] = [ref(), ref(), ref()];

d01jaf(f, 2, 1, 0, 1e-12, 4, 2, result, esterr, nevals, ref(0));
console.log(result.value.toFixed(11)); // → 6.28318530718
