// The program of version-1.jsonl, which the first release of `record` wrote. That file must never be rewritten.
import { d01aj, d01gc, d01ua } from "quadrature-d01/toolbox";

const inner = (x) => d01aj((y) => x * y, 0, 1, 0, 1e-8)[0];
console.log(d01ua(0, 0, 1, 4, (x) => [x.map(inner), 0, null])[0].toFixed(6));
d01gc(
  (_, x) => x[0] * x[1],
  () => [0, 1],
  7,
  [1, 3],
  1,
);
d01aj((x) => 1 / (1 + x), 0, 2, 0, 1e-8);
