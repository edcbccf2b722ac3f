import { d01amf, ref } from "quadrature-d01";
import { audit } from "quadrature-d01/audit";

function main() {
  const f = (x: number) => Math.exp(-((x - 250) ** 2) / 8);
  const [result, w, iw] = [ref(), new Float64Array(800), new Int32Array(200)];
  d01amf(f, 0, 1, 1e-8, 1e-8, result, ref(), w, 800, iw, 200, ref(0));
  return result.value;
}

const report = await audit(main);
for (const { verdict, claimed, found } of report.findings) {
  console.log(verdict, claimed.toFixed(6), found.toFixed(6)); // → wrong 0.000000 5.013257
}
