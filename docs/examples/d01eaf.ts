import { d01eaf, ref } from "quadrature-d01";

// The integrals of ln s sin(k + s) for k = 1 to 10 over the unit cube in four dimensions,
// where s = x1 + 2 x2 + 3 x3 + 4 x4.
function funsub(ndim: number, z: Float64Array, nfun: number, f: Float64Array) {
  const s = z[0]! + 2 * z[1]! + 3 * z[2]! + 4 * z[3]!;
  for (let k = 0; k < nfun; k++) f[k] = Math.log(s) * Math.sin(k + 1 + s);
}
const a = [0, 0, 0, 0];
const b = [1, 1, 1, 1];
const wrkstr = new Float64Array(176);
const [finest, absest] = [new Float64Array(10), new Float64Array(10)];
const [mincls, ifail] = [ref(0), ref()];

// Continue with a larger budget for as long as the budget is what ends the call.
for (let maxcls = 57; ; maxcls *= 16) {
  ifail.value = 1;
  d01eaf(4, a, b, mincls, maxcls, 10, funsub, 0, 1e-3, 176, wrkstr, finest, absest, ifail);
  console.log(mincls.value, ifail.value, finest[0]!.toFixed(4));
  if (ifail.value !== 1) break;
  mincls.value = -1;
}
// → 57 1 0.0422
// → 798 1 0.0384
// → 912 0 0.0384
