// From one line of a reference file to its cases: { routine, origin, run }, where run returns
// comparisons. The kinds of line are described in reference-data/README.md.
import { call } from "../support/call.js";
import { compile } from "../support/expression.js";
import { C, parametersOf, ROUTINES } from "../support/signatures.js";
import { TWINS } from "../support/valid.js";
import { comparerFor, equal, near } from "./comparisons.js";

const CODES_BY_IER = [
  "NE_NOERROR",
  "NE_QUAD_MAX_SUBDIV",
  "NE_QUAD_ROUNDOFF_TOL",
  "NE_QUAD_BAD_SUBDIV",
  "NE_QUAD_ROUNDOFF_EXTRAPL",
  "NE_QUAD_NO_CONV",
];

const ROUTINES_BY_ALGORITHM = {
  qags: TWINS.general,
  qag: TWINS.oscillating,
  qagp: TWINS.breaks,
  qagi: TWINS.infinite,
  qawo: TWINS.fourier,
  qaws: TWINS.endWeighted,
  qawc: TWINS.cauchy,
  qawf: TWINS.fourierTail,
  qng: TWINS.smooth,
};

const NOT_INPUTS = ["id", "origin", "routine", "algorithm", "kind", "expect", "after"];

/** Compiles the expressions of a line. */
function inputsOf(record) {
  const number = (value) => (typeof value === "string" ? compile(value)() : value);
  // A limit that names neither variable takes no parameters, which spares the harness a copy.
  const limit = (text) => (/\b[jx]\b/.test(text) ? compile(text, "j", "x") : compile(text));
  const readers = {
    f: (text) => compile(text, "x", record.routine === "d01daf" ? "y" : "k"),
    phi1: (text) => compile(text, "y"),
    phi2: (text) => compile(text, "y"),
    lower: limit,
    upper: limit,
  };
  const read = (name, value) => {
    try {
      return readers[name]?.(value) ?? (Array.isArray(value) ? value.map(number) : number(value));
    } catch (cause) {
      throw new Error(`cannot read ${name} as an input: ${cause.message}`, { cause });
    }
  };
  return Object.fromEntries(
    Object.entries(record).flatMap(([name, value]) =>
      NOT_INPUTS.includes(name) ? [] : [[name, read(name, value)]],
    ),
  );
}

function requireFields(record, ...names) {
  const missing = names.filter((name) => record?.[name] === undefined);
  if (missing.length > 0) throw new Error(`${missing.join(", ")} must be given`);
}

function routineCases(record) {
  const { routine, origin = "not stated", expect, after = [] } = record;
  if (!ROUTINES.includes(routine)) {
    throw new Error(`there is no routine ${JSON.stringify(routine)}`);
  }
  if (parametersOf(routine).some(({ style }) => style)) requireFields(record, "f");
  const comparers = Object.entries(Object(expect)).map(([name, expected]) => [
    name,
    comparerFor(name, expected),
  ]);
  if (comparers.length === 0) throw new Error("expect must name at least one output");
  const calls = [...after, {}].map((changes) => inputsOf({ ...record, ...changes }));
  const run = () => {
    const outputs = calls.reduce(
      ({ alpha, wrkstr }, inputs) => call(routine, { ...inputs, alpha, wrkstr }),
      {},
    );
    return comparers.flatMap(([name, compare]) => compare(outputs[name]));
  };
  return [{ routine, origin, run }];
}

function compareWithQuadpack(routine, record, outputs) {
  const { expect } = record;
  const isMirrored = routine === "d01smc" && record.inf === 2 && expect.ier === 3;
  const code = isMirrored ? "NE_QUAD_BAD_SUBDIV_INTS" : CODES_BY_IER[expect.ier];
  const status =
    routine in C ? equal("code", outputs.code, code) : equal("ifail", outputs.ifail, expect.ier);
  // The reference has each sub-interval in ascending order, whichever way the range runs.
  const ends = (rows) =>
    rows
      .map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
      .sort(([a], [b]) => a - b)
      .flat();
  const found = ends(outputs.partition);
  return [
    ...(record.algorithm === "qng" ? [] : [status]),
    ...["evaluations", "subintervals", "cycles"]
      .filter((name) => name in expect)
      .map((name) => equal(name, outputs[name], expect[name])),
    near("result", outputs.result, expect.result, expect.resultTol),
    near("abserr", outputs.abserr, expect.abserr, expect.abserrTol),
    ...ends(expect.partition ?? []).map((end, i) => equal(`end point ${i}`, found[i], end)),
  ];
}

function quadpackCases(record) {
  if (!Object.hasOwn(ROUTINES_BY_ALGORITHM, record.algorithm)) {
    throw new Error(`there is no algorithm ${JSON.stringify(record.algorithm)}`);
  }
  requireFields(record, "f", "expect");
  requireFields(record.expect, "ier", "result", "resultTol", "abserr", "abserrTol");
  // These two have no key, and always use the rule of key 6.
  const fits = (routine) => record.key === 6 || !["d01akf", "d01skc"].includes(routine);
  const inputs = inputsOf(record);
  return ROUTINES_BY_ALGORITHM[record.algorithm].filter(fits).map((routine) => ({
    routine,
    origin: "QUADPACK",
    run: () => compareWithQuadpack(routine, record, call(routine, inputs)),
  }));
}

/** The parameters that leave each standard rule unmapped. */
const STANDARD_RULES = {
  legendre: { key: 0, a: -1, b: 1 },
  laguerre: { key: 3, a: 0, b: 1 },
  hermite: { key: 4, a: 0, b: 1 },
};

/** d01uaf hands out no weights, but its result for a function that is 1 at one node is one. */
function ruleOf(routine, inputs) {
  if (routine !== "d01uaf") return call(routine, inputs);
  const abscis = [];
  call(routine, { ...inputs, f: (x) => abscis.push(x) });
  return {
    abscis,
    weight: abscis.map((node) => call(routine, { ...inputs, f: (x) => Number(x === node) }).result),
  };
}

function gaussCases(record) {
  if (!Object.hasOwn(STANDARD_RULES, record.rule)) {
    throw new Error(`there is no rule ${JSON.stringify(record.rule)}`);
  }
  requireFields(record, "n", "x", "w", "adjusted");
  const standard = STANDARD_RULES[record.rule];
  const twoUlps = (name, found, value) =>
    near(name, found, value, 2 * 2 ** (Math.floor(Math.log2(Math.abs(value))) - 52));
  const compare = (routine, key, weights) => {
    const { abscis, weight } = ruleOf(routine, { ...standard, key, n: record.n });
    const place = (i) => (record.rule === "laguerre" ? i : record.n - 1 - i);
    return record.x.flatMap((x, i) => [
      twoUlps(`x[${i}]`, abscis[place(i)], x),
      twoUlps(`w[${i}]`, weight[place(i)], weights[i]),
    ]);
  };
  return ["d01uaf", "d01tbf", "d01bbf"].map((routine) => ({
    routine,
    origin: "mpmath",
    run: () => [
      ...compare(routine, standard.key, record.w),
      ...compare(routine, -standard.key, record.adjusted),
    ],
  }));
}

function sphereCases(record) {
  requireFields(record, "f", "exact", "epsa", "epsr");
  const inputs = inputsOf(record);
  const run = () => {
    const { ifail, result } = call("d01jaf", inputs);
    const bound = Math.max(inputs.epsa, inputs.epsr * Math.abs(inputs.exact));
    return [equal("ifail", ifail, 0), near("result", result, inputs.exact, bound)];
  };
  return [{ routine: "d01jaf", origin: "closed form", run }];
}

const STANDARD_ERRORS = 4;
const MAX_CUBATURE_DIMENSIONS = 6;
const CUBATURE_ACCURACY = 1e-5;

/** The integrand over the unit cube, for the routines that know only boxes. */
function onUnitCube({ f, lower, upper }) {
  return (y) => {
    const x = [];
    let jacobian = 1;
    for (let j = 1; j <= y.length; j++) {
      const length = upper(j, x) - lower(j, x);
      x.push(lower(j, x) + length * y[j - 1]);
      jacobian *= length;
    }
    return jacobian * f(x);
  };
}

/** The unit cube, cut at each kink `abs(x[j]-c)`: the cubature's estimate is unsound across one. */
function smoothBoxes({ f, ndim }) {
  return [...f.matchAll(/abs\(x\[(\d+)\]-([\d.]+)\)/g)].reduce(
    (boxes, [, axis, kink]) =>
      boxes.flatMap(({ a, b }) => [
        { a, b: b.with(axis, Number(kink)) },
        { a: a.with(axis, Number(kink)), b },
      ]),
    [{ a: Array(ndim).fill(0), b: Array(ndim).fill(1) }],
  );
}

function cubeCases(record) {
  requireFields(record, "f", "exact", "ndim", "lower", "upper");
  const inputs = inputsOf(record);
  const { ndim, exact } = inputs;
  const onLattice = () => {
    const { ifail, res, err } = call("d01gdf", { ...inputs, npts: 3, nrand: 8 });
    return [equal("ifail", ifail, 0), near("res", res, exact, STANDARD_ERRORS * err)];
  };
  const adaptively = (routine) => () => {
    const budget = { minpts: 0, mincls: 0, maxpts: 1e7, maxcls: 1e7, lenwrk: 1e5 };
    const accuracy = { eps: CUBATURE_ACCURACY, relreq: CUBATURE_ACCURACY, absreq: 0 };
    const problem = { f: onUnitCube(inputs), ndim, nfun: 1, ...budget, ...accuracy };
    const parts = smoothBoxes(record).map((box) => call(routine, { ...problem, ...box }));
    const result = parts.reduce((sum, part) => sum + part.result, 0);
    return [
      ...parts.map(({ ifail }) => equal("ifail", ifail, 0)),
      near("result", result, exact, CUBATURE_ACCURACY * Math.abs(exact)),
    ];
  };
  const cubatures =
    ndim > MAX_CUBATURE_DIMENSIONS ? [] : ndim > 1 ? ["d01fcf", "d01eaf"] : ["d01eaf"];
  return [["d01gdf", onLattice], ...cubatures.map((routine) => [routine, adaptively(routine)])].map(
    ([routine, run]) => ({
      routine,
      origin: "closed form",
      run,
    }),
  );
}

/** Each kind of line is known by a field that only it has. */
const KINDS = {
  routine: routineCases,
  algorithm: quadpackCases,
  rule: gaussCases,
  radius: sphereCases,
  upper: cubeCases,
};

/** Throws if the line is malformed. */
export function casesOf(record) {
  const field = Object.keys(KINDS).find((name) => name in Object(record));
  if (!field) throw new Error('a line must be an object with a field "routine"');
  return KINDS[field](record);
}
