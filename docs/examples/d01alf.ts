import { d01alf, ref } from "quadrature-d01";

// The integral of 1 / √|x - 1/7| from 0 to 1, with a break-point at 1/7.
const f = (x: number) => 1 / Math.sqrt(Math.abs(x - 1 / 7));
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(400)];

d01alf(f, 0, 1, 1, [1 / 7], 0, 1e-3, result, abserr, w, 800, iw, 400, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → 2.60757 12 0
