import { d01apf, ref } from "quadrature-d01";

// The integral of sin 10x / √(x (1 - x)) from 0 to 1.
const g = (x: number) => Math.sin(10 * x);
const [result, abserr, ifail] = [ref(), ref(), ref(-1)];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

d01apf(g, 0, 1, -0.5, -0.5, 1, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
console.log(result.value.toFixed(5), iw[0], ifail.value); // → 0.53502 2 0
