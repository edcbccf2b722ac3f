import { d01ea } from "quadrature-d01/toolbox";

// The integrals of ln s sin(k + s) for k = 1 to 10 over the unit cube in four dimensions,
// where s = x1 + 2 x2 + 3 x3 + 4 x4.
function funsub(ndim: number, z: Float64Array, nfun: number) {
  const s = z[0]! + 2 * z[1]! + 3 * z[2]! + 4 * z[3]!;
  return Array.from({ length: nfun }, (_, k) => Math.log(s) * Math.sin(k + 1 + s));
}
const [a, b] = [Array(4).fill(0), Array(4).fill(1)];

const [, , finest] = d01ea(a, b, 0, 20000, 10, funsub, 0, 1e-3, new Float64Array(2000));
console.log(finest[0]!.toFixed(3)); // → 0.038
