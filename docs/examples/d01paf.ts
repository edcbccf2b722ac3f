import { d01paf, ref } from "quadrature-d01";

// The integral of exp t cos t, where t = x1 + x2 + x3, over the unit tetrahedron.
function f(ndim: number, x: Float64Array) {
  const t = x[0]! + x[1]! + x[2]!;
  return Math.exp(t) * Math.cos(t);
}
// The unit tetrahedron: vertex 0 is the origin, and vertex j + 1 is on axis j.
const vert = new Float64Array(4 * 8);
for (let j = 0; j < 3; j++) vert[j * 4 + j + 1] = 1;
const [minord, finvls, esterr] = [ref(0), [0, 0, 0], ref()];

d01paf(3, vert, 4, 8, f, minord, 3, finvls, esterr, ref(0));
console.log(...finvls.map((value) => value.toFixed(5))); // → 0.25816 0.25011 0.25000
