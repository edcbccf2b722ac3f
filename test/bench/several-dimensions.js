// The routines that call a function of one point at a time.
import { d01eaf, d01fcf, d01gbf, d01gcf, d01gdf, d01jaf, ref } from "quadrature-d01";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { vecfun, vecreg } from "./lattice-model.js";
import { compilePeers } from "./peers.js";
import { PASSES, time } from "./timing.js";

const BOX_POINTS = 50000;

function ridge(ndim, x) {
  let sum = 1;
  for (let j = 0; j < ndim; j++) sum += 25 * (x[j] - 0.3) * (x[j] - 0.3);
  return 1 / sum;
}

function wave(ndim, x) {
  let sum = 0;
  for (let j = 0; j < ndim; j++) sum += x[j];
  return Math.cos(0.5 + 2 * sum - ndim);
}

function unitCube(ndim, x, j, c, d) {
  c.value = 0;
  d.value = 1;
}

function simplex(ndim, x, j, c, d) {
  c.value = 0;
  d.value = j === 1 ? 1 : x[j - 2];
}

const wrkstr = new Float64Array(BOX_POINTS);

/** Returns the number of evaluations. */
function inBox(f, ndim) {
  const [minpts, a, b] = [ref(0), Array(ndim).fill(0), Array(ndim).fill(1)];
  d01fcf(ndim, a, b, minpts, BOX_POINTS, f, 1e-14, ref(), BOX_POINTS, wrkstr, ref(), ref(1));
  return minpts.value;
}

function onLattice(routine, f, region, ndim) {
  const res = ref();
  routine(ndim, f, region, 5, new Float64Array(ndim), 1, 0, res, ref(), ref());
  return res.value;
}

/** No routine is timed in code that has seen one integrand alone. */
function keepOthersLive() {
  for (const f of [
    ridge,
    wave,
    (n, x) => x[0] * x[1],
    (n, x) => Math.exp(x[1]),
    (n, x) => 1 + x[0],
  ]) {
    inBox(f, 3);
    for (const region of [unitCube, simplex]) onLattice(d01gcf, f, region, 3);
    d01jaf(f, 3, 1, 0, 1e-6, 0, 0, ref(), ref(), ref(), ref(1));
  }
}

function ridges(ndim, x, nfun, values) {
  let sum = 0;
  for (let j = 0; j < ndim; j++) sum += 25 * (x[j] - 0.3) * (x[j] - 0.3);
  for (let k = 0; k < nfun; k++) values[k] = 1 / (1 + k + sum);
}

const large = new Float64Array(4 * BOX_POINTS);

function inBoxes(ndim, nfun) {
  const [mincls, a, b] = [ref(0), Array(ndim).fill(0), Array(ndim).fill(1)];
  d01eaf(
    ndim,
    a,
    b,
    mincls,
    BOX_POINTS,
    nfun,
    ridges,
    0,
    1e-14,
    large.length,
    large,
    Array(nfun),
    Array(nfun),
    ref(1),
  );
  return mincls.value;
}

function atRandom(ndim) {
  const [mincls, a, b] = [ref(0), Array(ndim).fill(0), Array(ndim).fill(1)];
  d01gbf(ndim, a, b, mincls, BOX_POINTS, ridge, 0, ref(), 1000, wrkstr, ref(), ref(1));
  return mincls.value;
}

const IN_BOXES = [
  {
    title: "d01fcf / hcubature",
    peer: "box",
    dimensions: [2, 4, 6],
    solve: (ndim) => inBox(ridge, ndim),
    atMost: 1.35,
  },
  ...[1, 10].map((nfun) => ({
    title: `d01eaf / hcubature, nfun = ${nfun}`,
    peer: `${nfun} ridges`,
    dimensions: [2, 4],
    solve: (ndim) => inBoxes(ndim, nfun),
    atMost: 2,
  })),
  { title: "d01gbf / GSL VEGAS", peer: "vegas", dimensions: [4, 10], solve: atRandom, atMost: 1 },
];

export function boxes() {
  const peers = compilePeers();
  keepOthersLive();
  const rows = IN_BOXES.flatMap(({ title, peer, dimensions, solve, atMost }) =>
    dimensions.map((ndim) => ({
      name: `${title}, ${ndim} dimensions`,
      peer: `${peer} ${ndim}`,
      action: () => solve(ndim),
      ns: [Infinity, Infinity],
      atMost,
    })),
  );
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { peer, action, ns } of rows) {
      const [theirs, evaluations] = peers(peer);
      ns[0] = Math.min(ns[0], time(action)[0] / action());
      ns[1] = Math.min(ns[1], theirs / evaluations);
    }
  }
  printTable([
    ["", "ns for a point", "the peer"],
    ...rows.map(({ name, ns }) => [name, ...ns.map((each) => each.toFixed(1))]),
  ]);
  return rows.map(({ name, ns: [ours, theirs], atMost }) => ({
    name,
    figure: ours / theirs,
    atMost,
  }));
}

export function scalarLattice() {
  keepOthersLive();
  return [4, 10].map((ndim) => {
    const [scalar, vector] = time(
      () => onLattice(d01gcf, wave, unitCube, ndim),
      () => onLattice(d01gdf, vecfun, vecreg, ndim),
    );
    return { name: `d01gcf / d01gdf, ${ndim} dimensions`, figure: scalar / vector, atMost: 2 };
  });
}
