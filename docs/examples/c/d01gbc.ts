import { d01gbc, Nag_Cold, Nag_ManyIterations, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integral of 4 x1 x3² exp(2 x1 x3) / (1 + x2 + x4)² over the unit cube in four dimensions.
const f = (ndim: number, x: Float64Array) =>
  (4 * x[0]! * x[2]! ** 2 * Math.exp(2 * x[0]! * x[2]!)) / (1 + x[1]! + x[3]!) ** 2;
const [a, b] = [
  [0, 0, 0, 0],
  [1, 1, 1, 1],
];
const [mincls, acc, finest] = [ref(1000), ref(), ref()];

const [method, cont, comm_arr] = [Nag_ManyIterations, Nag_Cold, ref(null)];
d01gbc(4, f, method, cont, a, b, mincls, 20000, 0.01, finest, acc, comm_arr, NAGERR_DEFAULT);
console.log(finest.value.toFixed(1), acc.value <= 0.01); // → 0.6 true
