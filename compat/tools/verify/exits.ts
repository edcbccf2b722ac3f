// Inputs that lead to every exit. Each row is the changes to the ordinary inputs, then the code of
// each routine that it applies to.
import type { Values } from "./defaults.js";
import { C, TWINS } from "./signatures.js";

type Codes = Readonly<Record<string, number | string | undefined>>;
type Exit = readonly [changes: Values, codes: Codes];

export const all = (routines: readonly string[], ifail: number, code?: string): Codes =>
  Object.fromEntries(routines.map((name) => [name, name in C ? code : ifail]));
const {
  general,
  oscillating,
  breaks,
  infinite,
  fourier,
  endWeighted,
  cauchy,
  fourierTail,
  lattice,
  box,
  doublyAdaptive,
  dialogue,
  sparse,
  monteCarlo,
  mappedBall,
  simplex,
  setOption,
} = TWINS;
const extrapolating = [...general, ...breaks, ...fourier];
const plain = [...oscillating, ...endWeighted, ...cauchy];
const absolute = (f: string, epsabs: number): Values => ({ f, epsabs, epsrel: 0 });
const peak = "1 / ((x - 0.6) ** 2 + 0.01)";
const pole = "1 / abs(x - 0.3) / (1 + x * x)";
const rough = "sqrt(abs(x[0] - 0.3))";

/** The routine has run, and its result is the best found. */
export const WARNINGS: readonly Exit[] = [
  [
    { f: "cos(900 * x)", limit: 3 },
    all([...extrapolating, ...plain, ...infinite], 1, "NE_QUAD_MAX_SUBDIV"),
  ],
  [
    absolute(peak, 1e-20),
    all([...extrapolating, ...plain, ...infinite], 2, "NE_QUAD_ROUNDOFF_TOL"),
  ],
  [
    absolute("floor(2.1429 * x)", 1e-20),
    all([...extrapolating, ...endWeighted], 3, "NE_QUAD_BAD_SUBDIV"),
  ],
  [absolute("1 / abs(x - 0.71)", 1e-8), all([...oscillating, ...cauchy], 3, "NE_QUAD_BAD_SUBDIV")],
  [absolute(pole, 1e-8), all(infinite, 3, "NE_QUAD_BAD_SUBDIV")],
  [
    { ...absolute(pole, 1e-8), inf: 2 },
    { d01amf: 3, d01smc: "NE_QUAD_BAD_SUBDIV_INTS" },
  ],
  [
    absolute("x ** -0.9", 1e-20),
    all([...extrapolating, ...infinite], 4, "NE_QUAD_ROUNDOFF_EXTRAPL"),
  ],
  [absolute("x ** -1.5", 1e-8), all([...extrapolating, ...infinite], 5, "NE_QUAD_NO_CONV")],

  [{ omega: 0, limit: 1 }, all(fourierTail, 1, "NE_QUAD_MAX_SUBDIV")],
  [{ omega: 0, ...absolute(peak, 1e-20) }, all(fourierTail, 2, "NE_QUAD_ROUNDOFF_TOL")],
  [{ omega: 0, ...absolute(pole, 1e-8) }, all(fourierTail, 3, "NE_QUAD_BAD_SUBDIV")],
  [{ omega: 0, ...absolute("x ** -0.9", 1e-20) }, all(fourierTail, 4, "NE_QUAD_ROUNDOFF_EXTRAPL")],
  [{ omega: 0, ...absolute("x ** -1.5", 1e-8) }, all(fourierTail, 5, "NE_QUAD_NO_CONV")],
  [absolute("1 / abs(x - 0.3)", 1e-8), all(fourierTail, 7, "NE_QUAD_BAD_SUBDIV_INT")],
  [{ limlst: 3 }, all(fourierTail, 8, "NE_QUAD_MAX_INT")],
  [absolute("1 / (1 + x * x)", 1e-20), all(fourierTail, 9, "NE_QUAD_EXTRAPL_INT")],

  [{ n: 7 }, all([...TWINS.gauss, ...TWINS.storedRule], 1, "NE_QUAD_GAUSS_NPTS_RULE")],
  [
    { key: 3, a: 600, n: 64 },
    { d01uaf: 2, d01tbf: 2, d01bbf: 3, d01uac: "NE_TOO_SMALL" },
  ],
  [
    { key: 3, a: 800 },
    { d01uaf: 3, d01tbf: 3, d01bbf: 3, d01uac: "NE_WEIGHT_ZERO" },
  ],
  [{ itype: -3, b: 1e-308 }, all(TWINS.computedRule, 1, "NE_CONVERGENCE")],
  [{ itype: 3, a: -800 }, all(TWINS.computedRule, 4, "NE_TOO_BIG")],
  [{ itype: 3, a: 800 }, all(TWINS.computedRule, 5, "NE_TOO_SMALL")],
  [{ itype: -2 }, all(TWINS.computedRule, 6, "NE_INDETERMINATE")],
  [{ itype: -4, c: -0.5 }, all(TWINS.computedRule, 6, "NE_INDETERMINATE")],

  [{ nlimit: 20 }, { d01ahf: 1 }],
  [{ f: "x ** -1.5" }, { d01ahf: 1 }],
  [{ f: "x ** -1.2 - 1e4" }, { d01ahf: 1, d01raf: 2, d01rgf: 2 }],
  [{ f: "x ** -0.99" }, { d01rgf: 1 }],
  [{ f: "1 / (1 - x + 1e-17)" }, { d01ahf: 2 }],
  [{ maxrul: 3 }, { d01arf: 1 }],
  [{ f: "1 / sqrt(y)" }, { d01daf: 1 }],
  // Neither limit depends on y, so the outer rules of 1 and 3 points agree: 3 inner integrals.
  [{ f: "1 / sqrt(x)", phi2: "1" }, { d01daf: 30 }],
  [{ f: "1 / sqrt(x * y)" }, { d01daf: 2551 }],
  [
    { f: rough, maxpts: 100, maxcls: 100 },
    { d01fcf: 2, d01eaf: 1 },
  ],
  [
    { f: rough, lenwrk: 41, eps: 1e-13, relreq: 1e-13 },
    { d01fcf: 3, d01eaf: 2 },
  ],
  [{ f: "-floor((x[0] - 0.3) / 2)", icoord: 1, epsr: 1e-9 }, { d01jaf: 1 }],
  [{ f: "exp(x[0])", epsr: 0 }, { d01jaf: 2 }],
  [{ f: "1 / sqrt(1 - x[0] ** 2)", icoord: 1, method: 2, epsr: 1e-12 }, { d01jaf: 3 }],
  [
    { f: "sin(x[0]) / x[0] ** 2", icoord: 2, method: 3 },
    { d01jaf: 3, d01ja: 3 },
  ],
  [{ f: "1 / sqrt(x * y)" }, { d01dac: "NE_CONVERGENCE" }],
  [{ f: rough, maxpts: 100 }, all(box, 2, "NE_QUAD_MAX_INTEGRAND_EVAL")],
  [absolute(peak, 1e-20), all(doublyAdaptive, 1, "NE_ACCURACY")],
  [{ f: "NaN" }, all(doublyAdaptive, 1, "NE_ACCURACY")],
  [{ f: "x ** -1.5" }, all(doublyAdaptive, 2, "NE_CONVERGENCE")],
  [{ options: ["Maximum Subdivisions = 0"] }, all(dialogue, 1, "NE_ACCURACY")],
  [{ f: pole }, all(dialogue, 2, "NE_QUAD_BAD_SUBDIV_INT")],
  [
    {
      f: "(2 - j) * 100 * sqrt(x) + (j - 1) * (1 - x) ** 2.5",
      options: [
        "Relative Interval Minimum = 0.3",
        "Maximum Subdivisions = 2",
        "Prioritize Error = MAXERR",
        "Relative Tolerance = 0",
      ],
    },
    all(dialogue, 3, "NE_QUAD_BAD_SUBDIV_INT"),
  ],
  [{ options: ["Maximum Level = 2"], f: `5 + ${rough}` }, all(sparse, 1, "NE_ACCURACY")],
  [{ f: "cos(200 * x[0])" }, all(sparse, 2, "NE_TOTAL_PRECISION_LOSS")],
  [{ eps: 1e-9 }, all(monteCarlo, 2, "NE_QUAD_MAX_INTEGRAND_EVAL")],
];

const sizes = (ifails: Codes, code = "NE_INT_ARG_LT"): Codes => ({
  ...ifails,
  ...all(["d01sjc", "d01skc", "d01slc", "d01smc", "d01snc", "d01spc", "d01sqc", "d01ssc"], 0, code),
});
const WORKSPACE = {
  d01atf: 6,
  d01ajf: 6,
  d01at: 6,
  d01aj: 6,
  d01akf: 4,
  d01auf: 5,
  d01alf: 7,
  d01amf: 6,
  d01anf: 7,
  d01apf: 5,
  d01aqf: 5,
  d01asf: 10,
};
const MAXSUB = {
  d01rjf: 61,
  d01rkf: 71,
  d01rlf: 81,
  d01rmf: 61,
  ...all(["d01rjc", "d01rkc", "d01rlc", "d01rmc"], 0, "NE_INT"),
};
const each = (changes: readonly Values[], codes: Codes): Exit[] =>
  changes.map((change) => [change, codes]);

/** The routine refuses to start. */
export const INPUT_ERRORS: readonly Exit[] = [
  ...each([{ lw: 3 }, { liw: 0 }], WORKSPACE),
  ...each([{ limit: 0 }, { limit: -5 }], sizes(MAXSUB)),
  [{ limit: 1 }, { d01apf: 5, d01spc: "NE_INT_ARG_LT", d01slc: "NE_2_INT_ARG_LE" }],
  [{ liw: 1 }, { d01anf: 7, d01asf: 10 }],
  ...each([{ key: 0 }, { key: 7 }], {
    d01auf: 4,
    d01rkf: 41,
    d01rkc: "NE_INT",
    d01apf: 4,
    d01anf: 6,
    d01asf: 6,
    ...all(["d01snc", "d01spc", "d01ssc"], 0, "NE_BAD_PARAM"),
  }),
  [{ npts: -1 }, { d01alf: 6, d01rlf: 41, d01rlc: "NE_INT", d01slc: "NE_INT_ARG_LT" }],
  [
    { points: [0.1, 0.2, 0.3], limit: 2 },
    { d01alf: 6, d01slc: "NE_2_INT_ARG_LE" },
  ],
  ...each([{ points: [0.5, 1.5] }, { points: [NaN] }], {
    ...all(breaks, 6, "NE_QUAD_BRKPTS_INVAL"),
    d01rlf: 51,
  }),
  [{ inf: 0 }, { ...all(infinite, 6, "NE_BAD_PARAM"), d01rmf: 31 }],
  ...each([{ b: 0 }, { b: -1 }, { a: NaN }], all(endWeighted, 4, "NE_2_REAL_ARG_LE")),
  ...each([{ alfa: -1 }, { beta: -2 }, { alfa: NaN }], all(endWeighted, 4, "NE_REAL_ARG_LE")),
  ...each([{ c: 0 }, { c: 1 }], all(cauchy, 4, "NE_2_REAL_ARG_EQ")),
  [{ limlst: 2 }, all(fourierTail, 6, "NE_INT_ARG_LT")],

  [{ key: 5 }, { d01uaf: 11, d01tbf: 11, d01uac: "NE_BAD_PARAM", d01tac: "NE_BAD_PARAM" }],
  ...each(
    [
      { key: -3, b: 0 },
      { key: -4, b: -1 },
      { key: -4, b: NaN },
      { key: -5, a: 2, b: -2 },
    ],
    {
      d01uaf: 12,
      d01tbf: 12,
      d01baf: 2,
      d01bbf: 2,
      d01uac: "NE_BAD_PARAM",
      d01tac: "NE_QUAD_GAUSS_CONS",
    },
  ),
  [
    { n: 0 },
    {
      d01uaf: 14,
      d01tbf: 14,
      d01baf: 1,
      d01bbf: 1,
      d01uac: "NE_INT",
      d01tac: "NE_QUAD_GAUSS_NPTS_RULE",
    },
  ],
  [{ n: 0 }, all(TWINS.computedRule, 2, "NE_INT")],
  [{ itype: 6 }, all(TWINS.computedRule, 2, "NE_BAD_PARAM")],
  ...each(
    [
      { itype: 0, b: 0 },
      { d: -1 },
      { itype: 2, c: NaN },
      { itype: 3, b: 0 },
      { itype: -4, b: -1 },
      { itype: 5, d: 1.5 },
    ],
    all(TWINS.computedRule, 3, "NE_CONSTRAINT"),
  ),

  ...each([{ epsr: 0 }, { epsr: NaN }], { d01ahf: 3 }),
  [{ iparm: 3 }, { d01arf: 2 }],
  [{ iparm: 2 }, { d01arf: 3 }],
  [{ n: 3 }, { d01gaf: 1 }],
  ...each([{ x: [0, 1, 3, 2, 5, 7] }, { x: [0, 1, NaN, 4, 5, 7] }], { d01gaf: 2 }),
  [{ x: [7, 5, 4, 4, 1, 0] }, { d01gaf: 3 }],
  ...each([{ ndim: 0 }, { ndim: 21 }, { lwa: 2 }], { d01fbf: 1 }),
  ...each(
    [
      { ndim: 1 },
      { ndim: 16 },
      { minpts: 20001 },
      { maxpts: 16 },
      { eps: 0 },
      { eps: NaN },
      { lenwrk: 7 },
    ],
    { d01fcf: 1 },
  ),
  ...each(
    [
      { ndim: 0 },
      { nfun: 0 },
      { mincls: 20001 },
      { maxcls: 16 },
      { absreq: -1 },
      { relreq: NaN },
      { lenwrk: 40 },
      { mincls: -1 },
    ],
    { d01eaf: 4 },
  ),
  ...each(
    [
      { ndim: 1 },
      { ndim: 5 },
      { radius: -1 },
      { radius: NaN },
      { method: 7 },
      { icoord: 3 },
      { icoord: 2 },
      { method: 3 },
    ],
    { d01jaf: 4 },
  ),

  ...each([{ ndim: 0 }, { ndim: 21 }], all(lattice, 1, "NE_INT")),
  [{ npts: 0 }, all(lattice, 2, "NE_INT")],
  [{ nrand: 0 }, all(lattice, 3, "NE_INT")],
  [{ ndim: 0 }, all([...TWINS.prime, ...TWINS.twoPrimes], 1, "NE_INT")],
  [{ npts: 3 }, all(TWINS.prime, 2, "NE_INT")],
  [{ npts: 91 }, all(TWINS.prime, 3, "NE_INT")],
  [{ npts: 2 ** 31 - 1 }, all(TWINS.prime, 4, "NE_ACCURACY")],
  ...each([{ np1: 3, np2: 2 }, { np2: 1 }, { np2: 23 }], all(TWINS.twoPrimes, 2, "NE_INT_2")),
  [{ np1: 65537, np2: 65521 }, all(TWINS.twoPrimes, 3, "NE_INT_2")],
  [{ np1: 25 }, all(TWINS.twoPrimes, 4, "NE_INT")],
  [{ np2: 4 }, all(TWINS.twoPrimes, 5, "NE_INT")],
  [{ np1: 1000003, np2: 997 }, all(TWINS.twoPrimes, 6, "NE_ACCURACY")],
  [{ n: 3 }, { d01gac: "NE_INT_ARG_LT" }],
  [{ x: [0, 1, 3, 2, 5, 7] }, { d01gac: "NE_NOT_STRICTLY_INCREASING" }],
  [{ x: [7, 5, 4, 4, 1, 0] }, { d01gac: "NE_NOT_STRICTLY_DECREASING" }],
  [{ x: [1, 1, 3, 4, 5, 7] }, { d01gac: "NE_QUAD_FIRST_TWO_PTS_EQL" }],
  [{ ndim: 0 }, { d01fbc: "NE_INT" }],
  [{ lwa: 2 }, { d01fbc: "NE_INT_2" }],
  [{ ndim: 1 }, all(box, 1, "NE_INVALID_INT_RANGE_2")],
  [{ minpts: 20001 }, all(box, 1, "NE_2_INT_ARG_GT")],
  [{ maxpts: 16 }, all(box, 1, "NE_QUAD_MAX_INTEGRAND_CONS")],
  [{ eps: 0 }, all(box, 1, "NE_REAL_ARG_LE")],
  [{ epsrel: 0 }, all(doublyAdaptive, 14, "NE_TOO_SMALL")],
  [{ irevcm: 5 }, all(dialogue, 11, "NE_INT")],
  [
    { ni: 0 },
    { ...all([...dialogue, ...TWINS.sizes], 21, "NE_INT"), ...all(sparse, 11, "NE_INT") },
  ],
  [
    { x: [2], options: ["Primary Divisions = 2", "Primary Division Mode = MANUAL"] },
    all(dialogue, 71, "NE_QUAD_BRKPTS_INVAL"),
  ],
  [{ lenx: 29 }, all(dialogue, 81, "NE_ARRAY_SIZE")],
  [{ ldfm: 1 }, all(dialogue, 111, "NE_ARRAY_SIZE")],
  [{ licom: 9 }, all(dialogue, 171, "NE_TOO_SMALL")],
  [{ lcom: 3 }, all(dialogue, 191, "NE_TOO_SMALL")],
  [
    { iopts: [0] },
    {
      ...all([...dialogue, ...TWINS.sizes, ...sparse], 1001, "NE_INVALID_OPTION"),
      ...all(setOption, 21, "NE_INVALID_OPTION"),
      ...all(TWINS.getOption, 61, "NE_INVALID_OPTION"),
    },
  ],
  [
    { optstr: "Quadrature Role = GK21" },
    all([...setOption, ...TWINS.getOption], 11, "NE_INVALID_OPTION"),
  ],
  [{ optstr: "Quadrature Rule" }, all(setOption, 12, "NE_INVALID_OPTION_FORMAT")],
  [{ optstr: "Maximum Subdivisions = 1.5" }, all(setOption, 13, "NE_INVALID_OPTION_FORMAT")],
  [{ optstr: "Initialize = d01ajf" }, all(setOption, 14, "NE_INVALID_VALUE")],
  [{ optstr: "Maximum Subdivisions = -1" }, all(setOption, 15, "NE_INVALID_VALUE")],
  [{ optstr: "Absolute Tolerance = 1e999" }, all(setOption, 16, "NE_INVALID_VALUE")],
  [{ optstr: "Quadrature Rule = GK22" }, all(setOption, 17, "NE_INVALID_VALUE")],
  [{ liopts: 99 }, all(setOption, 31, "NE_INT")],
  [{ lopts: 99 }, all(setOption, 51, "NE_INT")],
  [{ lcvalue: 1 }, { d01zlc: "NE_INT" }],
  [{ lcvalue: 3 }, { d01zlc: "NW_TRUNCATED" }],
  [
    { ndim: 0 },
    {
      ...all(sparse, 21, "NE_INT"),
      ...all([...simplex, ...mappedBall], 1, "NE_INT"),
      ...all(monteCarlo, 1, "NE_INT_ARG_LT"),
    },
  ],
  [{ minord: 1 }, all(simplex, 1, "NE_INT")],
  [{ maxord: 0 }, all(simplex, 1, "NE_INT_2")],
  [{ vert: [0, 1e200, 0, 0, 0, 1e200] }, all(simplex, 2, "NE_ACCURACY")],
  [{ limit: 99 }, all(mappedBall, 2, "NE_INT")],
  [{ r0: 1 }, all(mappedBall, 3, "NE_REAL")],
  [{ u: 0 }, all(mappedBall, 4, "NE_REAL")],
  [{ mincls: 5000 }, all(monteCarlo, 1, "NE_2_INT_ARG_GE")],
  [{ maxcls: 11 }, all(monteCarlo, 1, "NE_2_INT_ARG_LT")],
  [{ eps: -1 }, all(monteCarlo, 1, "NE_REAL_ARG_LT")],
  ...each([{ mincls: -1 }, { lenwrk: 19 }], { d01gbf: 1 }),
  ...each([{ method: 0 }, { cont: 0 }], { d01xbc: "NE_BAD_PARAM" }),
  [{ n: 0 }, all([...TWINS.recurrence, ...TWINS.moments], 1, "NE_INT")],
  [{ c: [0, -1, 1] }, all(TWINS.recurrence, 2, "NE_INTERNAL_ERROR")],
  [{ mu: [1, 0, -1, 0, 1] }, all(TWINS.moments, 2, "NE_DATA_ILL_CONDITIONED")],
];
