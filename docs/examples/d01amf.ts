import { d01amf, ref } from "quadrature-d01";

// The integral of 1 / ((x + 1) √x) from 0 to ∞, which is π.
const f = (x: number) => 1 / ((x + 1) * Math.sqrt(x));
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

d01amf(f, 0, 1, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → 3.14159 10 0
