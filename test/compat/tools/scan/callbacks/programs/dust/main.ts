import { d01ajf, d01amf, ref } from "quadrature-d01";
import { common, grain, grey, shell } from "./callbacks.js";

const [power, sky, err] = [ref(), ref(), ref()];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];
grain.b = 1.5;
for (grain.kind = 1; grain.kind <= 3; grain.kind++) {
  grain.t = 20 * grain.kind;
  d01amf(grey, 0, 1, 0, 1e-8, power, err, w, 800, iw, 200, ref(0));
  common.obs = 350 * grain.kind;
  d01ajf(shell, 0.1, 6, 0, 1e-6, sky, err, w, 800, iw, 200, ref(0));
  console.log(grain.kind, power.value.toExponential(9), sky.value.toExponential(9));
}
