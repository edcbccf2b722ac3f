import { d01rac, d01rcc, d01zkc, NAGERR_DEFAULT, ref } from "quadrature-d01/c";

// The integrals of x sin 2x cos 15x and of x² sin 2x cos 50x from 0 to π.
const [iopts, opts] = [new Int32Array(100), new Float64Array(100)];
for (const option of [
  "Initialize = d01rac",
  "Quadrature Rule = GK41",
  "Absolute Tolerance = 1e-7",
  "Relative Tolerance = 1e-7",
]) {
  d01zkc(option, iopts, 100, opts, 100, NAGERR_DEFAULT);
}
const [lenx, ldfm, sdfm, licom, lcom] = [ref(), ref(), ref(), ref(), ref()];
d01rcc(2, lenx, ldfm, sdfm, ref(), licom, ref(), lcom, iopts, opts, NAGERR_DEFAULT);

const [x, fm] = [new Float64Array(lenx.value), new Float64Array(ldfm.value * sdfm.value)];
const [icom, com] = [new Int32Array(licom.value), new Float64Array(lcom.value)];
const [needi, dinest, errest] = [
  [0, 0],
  [0, 0],
  [0, 0],
];
const [irevcm, sid, nx] = [ref(1), ref(), ref()];

while (irevcm.value !== 0) {
  // prettier-ignore
  d01rac(irevcm, 2, 0, Math.PI, sid, needi, x, x.length, nx, fm, 2, dinest, errest,
    iopts, opts, icom, icom.length, com, com.length, NAGERR_DEFAULT);
  x.subarray(0, nx.value).forEach((t, i) => {
    if (needi[0] === 1) fm[2 * i] = t * Math.sin(2 * t) * Math.cos(15 * t);
    if (needi[1] === 1) fm[2 * i + 1] = t * t * Math.sin(2 * t) * Math.cos(50 * t);
  });
}
console.log(...dinest.map((value) => value.toExponential(4))); // → -2.8431e-2 7.9083e-3
