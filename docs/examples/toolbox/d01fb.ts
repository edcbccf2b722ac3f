import { d01fb, d01tb } from "quadrature-d01/toolbox";

// The integral of x² y exp(-y) for x from 0 to 1 and y from 0 to ∞, which is 1/3.
// Four Legendre points on [0, 1] for x[0], then eight Laguerre points on [0, ∞) for x[1].
const [w1, x1] = d01tb(0, 0, 1, 4);
const [w2, x2] = d01tb(-3, 0, 1, 8);
const fun = (ndim: number, x: Float64Array) => x[0]! ** 2 * x[1]! * Math.exp(-x[1]!);

const [result] = d01fb([4, 8], [...w1, ...w2], [...x1, ...x2], fun);
console.log(result.toFixed(8)); // → 0.33333333
