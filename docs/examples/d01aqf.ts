import { d01aqf, ref } from "quadrature-d01";

// The principal value of the integral of 1 / ((x² + 0.0001) (x - 0.5)) from -1 to 1.
const g = (x: number) => 1 / (x * x + 1e-4);
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

d01aqf(g, -1, 1, 0.5, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
console.log(result.value.toFixed(2), iw[0], ifail.value); // → -628.46 8 0
