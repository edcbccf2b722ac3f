import { d01fcc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of 4 x1 x3² exp(2 x1 x3) / (1 + x2 + x4)² over the unit cube in four dimensions.
const f = (ndim: number, x: Float64Array) =>
  (4 * x[0]! * x[2]! ** 2 * Math.exp(2 * x[0]! * x[2]!)) / (1 + x[1]! + x[3]!) ** 2;
const [a, b] = [
  [0, 0, 0, 0],
  [1, 1, 1, 1],
];
const [minpts, finval, acc] = [ref(0), ref(), ref()];

d01fcc(4, f, a, b, minpts, 4000, 1e-4, finval, acc, NAGERR_DEFAULT);
console.log(finval.value.toFixed(4), acc.value.toExponential(2)); // → 0.5754 9.89e-5
