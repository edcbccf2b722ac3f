// A wrapper of d01ajf, such as a program would have.
import { d01ajf, ref } from "quadrature-d01";

const [w, iw] = [new Float64Array(800), new Int32Array(200)];

export function integral(f, a = 0, b = 1) {
  const result = ref();
  d01ajf(f, a, b, 0, 1e-8, result, ref(), w, 800, iw, 200, ref(0));
  return result.value;
}
