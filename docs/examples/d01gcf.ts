import { d01gcf, type Ref, ref } from "quadrature-d01";

// x y over the triangle 0 < y < x < 1, which is 1/8. j counts from 1.
function region(ndim: number, x: Float64Array, j: number, c: Ref, d: Ref) {
  c.value = 0;
  d.value = j === 1 ? 1 : x[0]!;
}
const [vk, res, err] = [[0, 0], ref(), ref()];

d01gcf(2, (ndim, x) => x[0]! * x[1]!, region, 2, vk, 4, 0, res, err, ref(0));
console.log(res.value.toFixed(5)); // → 0.12500
