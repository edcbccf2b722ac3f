// For each routine, inputs on which it succeeds. The probe and the tests change one thing about them.
// Callbacks are formulas, so that they can be written as Fortran too.
import type { Values } from "./defaults.js";
import { compile } from "./expression.js";
import { TWINS } from "./signatures.js";

type Family = keyof typeof TWINS;

const line = { f: "1 / (1 + 25 * x * x)", a: 0, b: 1, epsabs: 0, epsrel: 1e-9 };
const field = { f: "1 / (1 + x[0] * x[0] + 2 * x[x.length - 1] ** 2)", ndim: 2 };
const box = { ...field, a: [0, 0], b: [1, 1], lenwrk: 2000 };

const INPUTS: Record<Family, Values> = {
  general: line,
  oscillating: { ...line, key: 6 },
  breaks: { ...line, points: [0.9] },
  infinite: { ...line, bound: 0, inf: 1 },
  fourier: { ...line, omega: 1, key: 1 },
  endWeighted: { ...line, alfa: 0.5, beta: 0.5, key: 1 },
  cauchy: { ...line, c: 0.2 },
  fourierTail: { ...line, omega: 1.5, key: 1, epsabs: 1e-8 },
  smooth: line,
  gauss: { ...line, key: 0, n: 8 },
  storedRule: { key: 0, a: 0, b: 1, n: 8 },
  computedRule: { itype: 1, a: 0, b: 1, c: 0.5, d: 0.5, n: 7 },
  lattice: { ...field, lower: "0", upper: "1", npts: 233, vk: [1, 89], nrand: 2 },
  prime: { ndim: 3, npts: 101 },
  twoPrimes: { ndim: 3, np1: 23, np2: 5 },
  doublyAdaptive: line,
  dialogue: { ...line, ni: 2 },
  sizes: { ni: 2 },
  setOption: { optstr: "Quadrature Rule = GK21" },
  getOption: { optstr: "Quadrature Rule" },
  recurrence: { n: 3, a: [1, 1.5, 5 / 3], b: [0, 0, 0], c: [0, 0.5, 2 / 3], muzero: 2 },
  moments: { n: 2, mu: [2, 0, 2 / 3, 0, 2 / 5] },
  halfHermite: { ...line, n: 10 },
  monteCarlo: { ...box, mincls: 0, maxcls: 5000, eps: 1e-3 },
  sparse: { ...field, ni: 2, options: ["Relative Tolerance = 1e-3"] },
  simplex: { ...field, vert: [0, 1, 0, 0, 0, 1], maxord: 4 },
  mappedBall: { ...field, sigma: -1, lower: "0", upper: "1", limit: 300, r0: 0.8, u: 1.5 },
  subdividing: { ...line, epsr: 1e-8, nlimit: 0 },
  indefinite: { ...line, relacc: 1e-8, absacc: 0, maxrul: 0, iparm: 1 },
  table: { n: 6, x: [0, 1, 2, 4, 5, 7], y: [1, 2, 0, 3, 1, 2] },
  product: { ...field, nptvec: [2, 1], lwa: 3, weight: [0.5, 0.5, 1], abscis: [0.2, 0.8, 0.5] },
  iterated: {
    f: "1 / (2 + x * x + y * y)",
    ya: 0,
    yb: 1,
    phi1: "0",
    phi2: "cos(y)",
    absacc: 1e-8,
  },
  box: { ...box, minpts: 0, maxpts: 20000, eps: 1e-6 },
  vectorBox: { ...box, mincls: 0, maxcls: 20000, nfun: 2, absreq: 0, relreq: 1e-6 },
  ball: {
    f: "1 / (2 + x[0] * x[0])",
    ndim: 2,
    radius: 1,
    epsa: 0,
    epsr: 1e-4,
    method: 0,
    icoord: 0,
  },
};

export function familyOf(routine: string): Family {
  return (Object.keys(TWINS) as Family[]).find((name) => TWINS[name].includes(routine)) as Family;
}

export const ordinaryInputs = (routine: string): Values => INPUTS[familyOf(routine)];

/** Makes functions of the formulas. An integrand's second argument is y, or the number j of a component. */
export function withFunctions(inputs: Values): Values {
  const values = { ...inputs };
  for (const [name, formula] of Object.entries(inputs)) {
    if (typeof formula !== "string") continue;
    if (name === "f") values.f = compile(formula, "x", formula.includes("j") ? "j" : "y");
    else if (name === "phi1" || name === "phi2") values[name] = compile(formula, "y");
    else if (name === "lower" || name === "upper") values[name] = compile(formula);
  }
  return values;
}
