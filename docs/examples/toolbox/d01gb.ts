import { d01gb } from "quadrature-d01/toolbox";

// The integral of 4 x1 x3² exp(2 x1 x3) / (1 + x2 + x4)² over the unit cube in four dimensions.
const functn = (ndim: number, x: Float64Array) =>
  (4 * x[0]! * x[2]! ** 2 * Math.exp(2 * x[0]! * x[2]!)) / (1 + x[1]! + x[3]!) ** 2;
const [a, b] = [Array(4).fill(0), Array(4).fill(1)];

const [, acc, , finest] = d01gb(a, b, 1000, 20000, functn, 0.01, new Float64Array(500), 0);
console.log(finest.toFixed(1), acc <= 0.01); // → 0.6 true
