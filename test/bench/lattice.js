// d01gdf against its callbacks, on two threads, and in memory.
import { execFileSync } from "node:child_process";
import { d01gdf, ref } from "quadrature-d01";
import { threaded } from "quadrature-d01/threads";
import { printTable } from "../../build/compat/tools/verify/table.js";
import * as model from "./lattice-model.js";
import { time } from "./timing.js";

const MODEL = new URL("lattice-model.js", import.meta.url);
const POINTS = 80021;

function solver({ vecfun, vecreg }, ndim, nrand) {
  const [res, vk] = [ref(), new Float64Array(ndim)];
  return () => {
    d01gdf(ndim, vecfun, vecreg, 6, vk, nrand, 0, res, ref(), ref());
    return res.value;
  };
}

/** Calls the callbacks as often as one shift does, on its first 16,000 points: few enough to stay in
 * the cache, too many for the processor to learn their branches. */
function callbacksAlone(ndim) {
  const batches = [];
  const vecfun = (n, x, fv, m) => {
    if (batches.length < 80) batches.push(x.slice());
    model.vecfun(n, x, fv, m);
  };
  solver({ ...model, vecfun }, ndim, 1)();
  const m = batches[0].length / ndim;
  const [c, d, fv] = [0, 1, 2].map(() => new Float64Array(m));
  return () => {
    for (let batch = 0; batch * m < POINTS; batch++) {
      const x = batches[batch % batches.length];
      for (let j = 1; j <= ndim; j++) model.vecreg(ndim, x, j, c, d, m);
      model.vecfun(ndim, x, fv, m);
    }
    return fv[0];
  };
}

export function overhead() {
  const timed = [4, 10].map((ndim) => [
    ndim,
    ...time(solver(model, ndim, 1), callbacksAlone(ndim)),
  ]);
  printTable([
    ["dimensions", "d01gdf ns for a point", "callbacks alone"],
    ...timed.map(([ndim, ...ns]) => [ndim, ...ns.map((total) => (total / POINTS).toFixed(1))]),
  ]);
  return timed.map(([ndim, ours, floor]) => ({
    name: `d01gdf / its callbacks, ${ndim} dimensions`,
    figure: ours / floor,
    atMost: 2.4,
  }));
}

export async function threads() {
  const pools = [await threaded(MODEL, { threads: 1 }), await threaded(MODEL, { threads: 2 })];
  const ns = time(...[model, ...pools].map((callbacks) => solver(callbacks, 10, 8)));
  for (const pool of pools) await pool.close();
  printTable([
    ["plain call, ms", "one thread", "two threads"],
    ns.map((total) => (total / 1e6).toFixed(1)),
  ]);
  return [
    {
      name: "d01gdf's speed-up on two threads",
      figure: Math.min(ns[0], ns[1]) / ns[2],
      atLeast: 1.7,
    },
  ];
}

function peakMegabytes(evaluations) {
  const program = `
    import { d01gdf, ref } from "${import.meta.resolve("quadrature-d01")}";
    import { vecfun, vecreg } from "${MODEL}";
    d01gdf(4, vecfun, vecreg, 6, [0, 0, 0, 0], ${Math.ceil(evaluations / POINTS)}, 0, ref(), ref(), ref());
    console.log(process.resourceUsage().maxRSS / 1024 + "");`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
}

export function memory() {
  const peaks = [1e6, 1e8].map(peakMegabytes);
  printTable([["peak MB at 10^6 evaluations", "at 10^8"], peaks.map((peak) => peak.toFixed(1))]);
  return [
    { name: "d01gdf's extra MB at 10^8 evaluations", figure: peaks[1] - peaks[0], atMost: 10 },
  ];
}
