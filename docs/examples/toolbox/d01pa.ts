import { d01pa } from "quadrature-d01/toolbox";

// The integral of exp t cos t, where t = x1 + x2 + x3, over the unit tetrahedron.
function functn(ndim: number, x: Float64Array) {
  const t = x[0]! + x[1]! + x[2]!;
  return Math.exp(t) * Math.cos(t);
}
// The unit tetrahedron: vertex 0 is the origin, and vertex j + 1 is on axis j.
const vert = new Float64Array(4 * 8);
for (let j = 0; j < 3; j++) vert[j * 4 + j + 1] = 1;

const [, , finvls] = d01pa(3, vert, functn, 0, [0, 0, 0]);
console.log(...Array.from(finvls, (value) => value.toFixed(5))); // → 0.25816 0.25011 0.25000
