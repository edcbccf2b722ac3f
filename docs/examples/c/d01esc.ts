import { d01esc, d01zkc, NAGERR_DEFAULT } from "quadrature-d01/c";

const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
for (const option of ["Initialize = d01esc", "Relative Tolerance = 1e-3", "Maximum Level = 6"]) {
  d01zkc(option, iopts, 100, opts, 100, NAGERR_DEFAULT);
}
const [dinest, errest, ivalid] = [
  [0, 0],
  [0, 0],
  [0, 0],
];

// sin(p + s) log(s) for p = 1 and 2, where s = x1 + 2 x2 + 3 x3 + 4 x4.
d01esc(
  2,
  4,
  (ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, fm) => {
    for (let i = 0; i < nx; i++) {
      let s = 10 * xtr;
      for (let c = icolzp[i]! - 1; c < icolzp[i + 1]! - 1; c++) s += irowix[c]! * (xs[c]! - xtr);
      for (let p = 0; p < ni; p++) fm[i * ni + p] = Math.sin(p + 1 + s) * Math.log(s);
    }
  },
  [0, 0, 0, 0],
  dinest,
  errest,
  ivalid,
  iopts,
  opts,
  null,
  NAGERR_DEFAULT,
);
console.log(...dinest.map((value) => value.toFixed(6))); // → 0.038352 0.401177
