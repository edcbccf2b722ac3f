import { d01arf, ref } from "quadrature-d01";

// The integral of x^(1/8) from 1 to 2.
const f = (x: number) => x ** (1 / 8);
const [acc, ans, n] = [ref(), ref(), ref()];
const alpha = new Float64Array(390);

d01arf(1, 2, f, 0, 1e-5, 0, 1, acc, ans, n, alpha, ref(0));
console.log(ans.value.toFixed(5), n.value); // → 1.04979 7

// A part of that range, without further evaluations.
d01arf(1.2, 1.8, f, 0, 1e-5, 0, 2, acc, ans, n, alpha, ref(0));
console.log(ans.value.toFixed(5), n.value); // → 0.63073 0
