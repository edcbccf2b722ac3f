import { d01tec, NAGERR_DEFAULT } from "quadrature-d01/c";

// The moments of the weight 1 on [-1, 1].
const mu = Array.from({ length: 9 }, (_, i) => (i % 2 === 0 ? 2 / (i + 1) : 0));
const [a, b, c] = [new Float64Array(4), new Float64Array(4), new Float64Array(4)];

d01tec(4, mu, a, b, c, NAGERR_DEFAULT);
console.log(...Array.from(c, (term) => term.toFixed(5))); // → 1.73205 1.11803 1.01835 0.50709
