import { d01ar } from "quadrature-d01/toolbox";

// The integral of x^(1/8) from 1 to 2.
const fun = (x: number) => x ** (1 / 8);

const [, whole, n, alpha] = d01ar(1, 2, fun, 0, 1e-5, 0, 1, new Float64Array(390));
console.log(whole.toFixed(5), n); // → 1.04979 7

// A part of that range, without further evaluations.
const [, part] = d01ar(1.2, 1.8, fun, 0, 1e-5, 0, 2, alpha);
console.log(part.toFixed(5)); // → 0.63073
