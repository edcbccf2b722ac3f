import { d01asf, ref } from "quadrature-d01";

// The integral of cos(πx / 2) / √x from 0 to ∞, which is 1.
const g = (x: number) => (x > 0 ? 1 / Math.sqrt(x) : 0);
const [result, abserr, lst, ifail] = [ref(), ref(), ref(), ref(-1)];
const [erlst, rslst, ierlst] = [new Float64Array(50), new Float64Array(50), new Int32Array(50)];
const [w, iw] = [new Float64Array(800), new Int32Array(400)];

d01asf(
  g,
  0,
  Math.PI / 2,
  1,
  1e-3,
  result,
  abserr,
  50,
  lst,
  erlst,
  rslst,
  ierlst,
  w,
  800,
  iw,
  400,
  ifail,
);
console.log(result.value.toFixed(5), lst.value, iw[0]); // → 1.00000 6 8
