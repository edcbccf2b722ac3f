import { d01fbf, d01tbf, ref } from "quadrature-d01";

// The integral of x² y exp(-y) for x from 0 to 1 and y from 0 to ∞, which is 1/3.
const [weight, abscis] = [new Float64Array(12), new Float64Array(12)];

// Four Legendre points on [0, 1] for x[0], then eight Laguerre points on [0, ∞) for x[1].
d01tbf(0, 0, 1, 4, weight, abscis, ref(0));
d01tbf(-3, 0, 1, 8, weight.subarray(4), abscis.subarray(4), ref(0));

const f = (ndim: number, x: Float64Array) => x[0]! ** 2 * x[1]! * Math.exp(-x[1]!);
console.log(d01fbf(2, [4, 8], 12, weight, abscis, f, ref(0)).toFixed(8)); // → 0.33333333
