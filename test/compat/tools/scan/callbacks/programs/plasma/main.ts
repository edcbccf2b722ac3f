import { d01ajf, d01daf, d01rjf, ref } from "quadrature-d01";
import { flux, inner_edge, loss, moment, outer_edge, response } from "./callbacks.js";

const [result, abserr, npts, ifail] = [ref(), ref(), ref(), ref(0)];
const [w, iw] = [new Float64Array(2000), new Int32Array(500)];
const [rinfo, iinfo] = [new Float64Array(400), new Int32Array(100)];

response.density.set([1, 0.25, 0.125]);
response.speed.set([0.5, 0.75, 1.5]);
d01ajf(loss, 0, 10, 0, 1e-9, result, abserr, w, 2000, iw, 500, ifail);
console.log("loss", result.value.toFixed(12));

const [iuser, ruser] = [[4, 0], [1.25]];
d01rjf(moment, -9, 9, 0, 1e-9, 100, result, abserr, rinfo, iinfo, iuser, ruser, null, ifail);
console.log("moment", result.value.toFixed(6), iuser[1]);

response.shape_of_beam = 2;
d01daf(0, 1, inner_edge, outer_edge, flux, 1e-6, result, npts, ifail);
console.log("flux", result.value.toFixed(10), npts.value);
