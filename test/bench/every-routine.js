// Every routine's time for one point, in units of GSL's time for one point of qags on a rational peak.
import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import * as toolbox from "quadrature-d01/toolbox";
import { argumentsFor, call } from "../../build/compat/tools/verify/call.js";
import { parametersOf, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { EQUIVALENTS, valid } from "../support/valid.js";
import { compilePeers } from "./peers.js";
import { PASSES, time } from "./timing.js";

const EXPORTS = { ...fortran, ...c, ...toolbox };

/** The larger routines take thousands of calls to be optimised. */
const WARM_UP_MS = Number(process.env.BENCH_WARM_UP_MS ?? 700);

const TARGETS = { d01ahf: 5, d01gaf: 3.5, d01bbf: 3, d01daf: 4, d01raf: 14 };

const peak = (x) => 1 / ((x - 0.3) * (x - 0.3) + 1e-6);
const gentle = (x) => 1 / (1 + 25 * x * x);
const ridge = (x, y) => 1 / (1 + 25 * (x * x + 2 * y * y));

/** The callbacks by style, as a program would write them, for a function of one variable. */
const ON_A_LINE = {
  peak: {
    scalar: peak,
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = peak(x[i]);
    },
    user(x, n, fv) {
      for (let i = 0; i < n; i++) fv[i] = peak(x[i]);
    },
    array: (x) => x.map(peak),
    triple: (x, n, iflag, user) => [x.map(peak), iflag, user],
  },
  gentle: {
    scalar: gentle,
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = gentle(x[i]);
    },
    user(x, n, fv) {
      for (let i = 0; i < n; i++) fv[i] = gentle(x[i]);
    },
    triple: (x, n, iflag, user) => [x.map(gentle), iflag, user],
  },
};

function sparse(ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, fm) {
  for (let i = 0; i < nx; i++) {
    let sum = 9;
    for (let at = icolzp[i] - 1; at < icolzp[i + 1] - 1; at++) sum += xs[at] - xtr;
    fm[i] = 1 / sum;
  }
}

const IN_A_REGION = {
  plane: ridge,
  point: (n, x) => ridge(x[0], x[1]),
  region: (n, x, j, lower, upper) => void ((lower.value = 0), (upper.value = 1)),
  pair: () => [0, 1],
  components: (n, z, nfun, f) => void (f[0] = ridge(z[0], z[1])),
  list: (n, z) => [ridge(z[0], z[1])],
  vecfun(n, x, fv, m) {
    for (let i = 0; i < m; i++) fv[i] = ridge(x[i], x[m + i]);
  },
  vecreg: (n, x, j, lower, upper) => void (lower.fill(0), upper.fill(1)),
  matrix: (n, x, m) => x.subarray(0, m).map((first, i) => ridge(first, x[m + i])),
  columns: (n, x, j, m) => [new Float64Array(m), new Float64Array(m).fill(1)],
  sparse,
  "sparse triple"(ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, iflag, user) {
    const fm = new Float64Array(nx);
    sparse(ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, fm);
    return [fm, iflag, user];
  },
};

const uneven = Float64Array.from({ length: 2001 }, (_, i) => i + 0.3 * Math.sin(i));
const field = { f: (x) => ridge(x[0], x[1]) };
const fixed = { f: gentle, n: 32 };
const legendre = (n) => ({
  n,
  a: Float64Array.from({ length: n }, (_, j) => (2 * j + 1) / (j + 1)),
  b: new Float64Array(n),
  c: Float64Array.from({ length: n }, (_, j) => j / (j + 1)),
});

/** By family, what differs from the tests' inputs, so that a call is of an ordinary size. */
const INPUTS = {
  smooth: { f: gentle },
  indefinite: { f: gentle, iparm: 0 },
  gauss: fixed,
  halfHermite: { f: gentle },
  storedRule: fixed,
  computedRule: fixed,
  recurrence: legendre(32),
  cauchy: { f: peak, c: 0.6 },
  fourierTail: { f: gentle },
  reverse: { f: peak, ni: 1 },
  table: { n: 2001, x: uneven, y: uneven.map(gentle) },
  iterated: { f: ridge, phi2: () => 1 },
  product: {
    ...field,
    nptvec: [32, 32],
    lwa: 64,
    weight: new Float64Array(64).fill(1),
    abscis: uneven.slice(0, 64),
  },
  lattice: { ...field, npts: 3 },
  box: field,
  vectorBox: { ...field, nfun: 1 },
  monteCarlo: { ...field, maxcls: 50_000, eps: 1e-9 },
  sparse: {
    f: (x) => 1 / x.reduce((sum, t) => sum + t - 0.5, 9),
    ni: 1,
    ndim: 10,
    options: ["Minimum Level = 5"],
  },
  simplex: { ...field, maxord: 20 },
  mappedBall: { ...field, limit: 10_000 },
  ball: { ...field, epsr: 1e-8 },
};

const smooth = (x) => 4 / (1 + x * x);
const [result, abserr, ifail] = [fortran.ref(), fortran.ref(), fortran.ref()];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

/** The cost of a call shows most where one rule is enough. */
const ONE_RULE = {
  "d01aj, one rule": () => toolbox.d01aj(smooth, 0, 1, 0, 1e-9)[0],
  "d01ajf, one rule"() {
    fortran.d01ajf(smooth, 0, 1, 0, 1e-9, result, abserr, w, 800, iw, 200, ifail);
    return result.value;
  },
};

/** A routine without an integrand or a rule has its time given for a call. */
function pointsOf(family, inputs, { evaluations }) {
  if (evaluations > 0) return evaluations;
  return family === "prime"
    ? inputs.npts
    : family === "twoPrimes"
      ? inputs.np1 * inputs.np2
      : (inputs.n ?? 1);
}

/** Calls a routine again and again with the same arguments, each put back as it was. */
function repeater(routine, args) {
  const parameters = (TOOLBOX[routine]?.parameters ?? parametersOf(routine)).filter(
    ({ name, isOptional }) => !isOptional && name in args,
  );
  const list = parameters.map(({ name }) => args[name]);
  const refs = list.filter((arg) => typeof arg?.value === "number");
  const initial = refs.map(({ value }) => value);
  const spoilt = parameters
    .filter(({ name, intent }) => intent !== "out" && /^[bc]$/.test(name) && args[name].set)
    .map(({ name }) => [args[name], args[name].slice()]);
  const solve = EXPORTS[routine];
  return () => {
    for (let i = 0; i < refs.length; i++) refs[i].value = initial[i];
    for (let i = 0; i < spoilt.length; i++) spoilt[i][0].set(spoilt[i][1]);
    solve(...list);
    return 0;
  };
}

function reverseRun(routine, args) {
  const { irevcm, nx, x } = args;
  const fm = (args.fm = new Float64Array(args.lenx));
  const [list, solve] = [Object.values(args), EXPORTS[routine]];
  return () => {
    for (irevcm.value = 1; solve(...list), irevcm.value !== 0;) {
      for (let i = 0; i < nx.value; i++) fm[i] = peak(x[i]);
    }
    return 0;
  };
}

/** The Toolbox hands its arrays back at each step. */
function toolboxRun(routine, args) {
  const { a, b, iopts, opts } = args;
  const fm = new Float64Array(args.x.length);
  return () => {
    let { needi, x, dinest, errest, icom, com } = args;
    for (let irevcm = 1, nx = 0; irevcm !== 0;) {
      [irevcm, , needi, x, nx, dinest, errest, icom, com] = EXPORTS[routine](
        irevcm,
        a,
        b,
        needi,
        x,
        nx,
        fm,
        dinest,
        errest,
        iopts,
        opts,
        icom,
        com,
      );
      for (let i = 0; i < nx; i++) fm[i] = peak(x[i]);
    }
    return 0;
  };
}

function caseOf(routine) {
  const family = Object.keys(EQUIVALENTS).find((name) => EQUIVALENTS[name].includes(routine));
  const inputs = valid(routine, INPUTS[family] ?? { f: peak });
  const points = pointsOf(family, inputs, call(routine, inputs));
  const args = argumentsFor(routine, inputs);
  const styles = { ...IN_A_REGION, ...ON_A_LINE[inputs.f === gentle ? "gentle" : "peak"] };
  for (const { name, style } of parametersOf(routine)) {
    if (style in styles) args[name] = styles[style];
  }
  if (family !== "reverse") return { points, action: repeater(routine, args) };
  return { points, action: (routine in TOOLBOX ? toolboxRun : reverseRun)(routine, args) };
}

export function everyRoutine(wanted = RegExp(process.env.BENCH_ROUTINES ?? "")) {
  const gsl = compilePeers();
  const { error } = console;
  // A Toolbox function prints its warnings.
  console.error = () => {};
  const routines = ROUTINES.filter((routine) => wanted.test(routine)).sort();
  const cases = routines.map((routine) => caseOf(routine));
  for (const [name, action] of Object.entries(ONE_RULE).filter(([name]) => wanted.test(name))) {
    routines.push(name);
    cases.push({ points: 21, action });
  }
  for (const { action } of cases) {
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) action();
  }
  let unit = Infinity;
  const best = cases.map(() => Infinity);
  for (let pass = 0; pass < PASSES; pass++) {
    const [ns, points] = gsl("peak");
    unit = Math.min(unit, ns / points);
    cases.forEach(({ action }, i) => (best[i] = Math.min(best[i], time(action)[0])));
  }
  const rows = cases.map(({ points }, i) => [routines[i], points, best[i]]);
  console.error = error;
  console.log(`The unit is ${unit.toFixed(2)} ns.`);
  printTable([
    ["routine", "points", "ns for a call", "units for a point"],
    ...rows.map(([routine, points, ns]) => [
      routine,
      points,
      Math.round(ns),
      (ns / points / unit).toFixed(1),
    ]),
  ]);
  return rows
    .filter(([routine]) => routine in TARGETS)
    .map(([routine, points, ns]) => ({
      name: `${routine}, units for a point`,
      figure: ns / points / unit,
      atMost: TARGETS[routine],
    }));
}
