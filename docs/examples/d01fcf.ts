import { d01fcf, ref } from "quadrature-d01";

// The integral of 4 x1 x3² exp(2 x1 x3) / (1 + x2 + x4)² over the unit cube in four dimensions.
const f = (ndim: number, x: Float64Array) =>
  (4 * x[0]! * x[2]! ** 2 * Math.exp(2 * x[0]! * x[2]!)) / (1 + x[1]! + x[3]!) ** 2;
const [minpts, acc, finval] = [ref(0), ref(), ref()];
const wrkstr = new Float64Array(426);

d01fcf(4, [0, 0, 0, 0], [1, 1, 1, 1], minpts, 4000, f, 1e-4, acc, 426, wrkstr, finval, ref(0));
console.log(finval.value.toFixed(8), minpts.value); // → 0.57536231 2223
