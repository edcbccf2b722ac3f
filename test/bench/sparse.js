// d01esf in 100 dimensions at level 4, against its callbacks and in memory.
import { execFileSync } from "node:child_process";
import { d01esf, d01zkf, ref } from "quadrature-d01";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { time } from "./timing.js";

const NDIM = 100;
/** One batch in this many is kept for the replay. */
const SAMPLED = 100;

/** exp of the sum of (x_j - 1/2) / j. */
function integrand(ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, fm) {
  for (let i = 0; i < nx; i++) {
    let sum = 0;
    for (let c = icolzp[i] - 1; c < icolzp[i + 1] - 1; c++) sum += (xs[c] - xtr) / irowix[c];
    fm[i] = Math.exp(sum);
  }
}

export function solve(f = integrand) {
  const [iopts, opts, dinest] = [new Int32Array(100), new Float64Array(100), [0]];
  for (const option of ["Initialize = d01esf", "Maximum Level = 4", "Minimum Level = 4"]) {
    d01zkf(option, iopts, 100, opts, 100, ref(0));
  }
  d01esf(1, NDIM, f, new Int32Array(NDIM), dinest, [0], [0], iopts, opts, null, null, ref(1));
  return dinest[0];
}

export function sparse() {
  const batches = [];
  let [calls, points] = [0, 0];
  solve((...given) => {
    points += given[2];
    if (++calls % SAMPLED === 0) batches.push(given.map((value) => value?.slice?.() ?? value));
    integrand(...given);
  });
  const replay = () => {
    for (let i = 0; i < calls; i++) integrand(...batches[i % batches.length]);
    return 0;
  };
  const [ours, floor] = time(solve, replay);
  const program = `(await import("${import.meta.url}")).solve(); console.log(process.resourceUsage().maxRSS / 1024 + "");`;
  const peak = Number(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
  printTable([
    ["points", "d01esf ns for a point", "callbacks alone"],
    [points, ...[ours, floor].map((ns) => (ns / points).toFixed(1))],
  ]);
  return [
    { name: "d01esf / its callbacks, 100 dimensions", figure: ours / floor, atMost: 3.6 },
    { name: "d01esf's peak MB, Node included", figure: peak, atMost: 200 },
  ];
}
