import { d01anf, ref } from "quadrature-d01";

// The integral of ln x sin 10πx from 0 to 1.
const g = (x: number) => (x > 0 ? Math.log(x) : 0);
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(400)];

d01anf(g, 0, 1, 10 * Math.PI, 2, 0, 1e-4, result, abserr, w, 800, iw, 400, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → -0.12814 8 0
