import { connectUnit, d01gyf, ref, x04aaf } from "quadrature-d01";

const lines: string[] = [];
connectUnit(20, (line) => lines.push(line));
x04aaf(1, ref(20));

d01gyf(4, 630, [0, 0, 0, 0], ref(-1));
console.log(lines.join("\n"));
// →  ** On entry, npts = 630.
// →  ** Constraint: npts is prime.
// →  ** ABNORMAL EXIT from NAG Library routine d01gyf: IFAIL =     3
// →  ** NAG soft failure - control returned
