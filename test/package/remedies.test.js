// Each warning is triggered, the remedy on its page is followed, and the answer is held to a closed form.
import { expect, test } from "vitest";
import { codeOf, exitsOf } from "../../build/compat/shared/families/index.js";
import { call } from "../../build/compat/tools/verify/call.js";
import { EQUIVALENTS, valid } from "../support/valid.js";

const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;
const peak = (x) => 1 / ((x - 0.6) ** 2 + 0.01);
const PEAK = 10 * (atan(4) + atan(6));
const stairs = (x) => Math.floor(2.1429 * x);
const [FIRST, SECOND] = [1 / 2.1429, 2 / 2.1429];
const STAIRS = 2 - FIRST - SECOND;
const rough = (x) => sqrt(abs(x[0] - 0.3));
const ROUGH = (0.3 ** 1.5 + 0.7 ** 1.5) / 1.5;
const tight = { epsabs: 1e-20, epsrel: 0 };
const loose = { epsabs: 1e-8, epsrel: 0 };

/** A trial has the inputs that trigger the exit, the calls that the remedy asks for, and the true sum of their results. */
const trial = (triggering, remedies, truth, within = 1e-7) => ({
  triggering,
  remedies: [remedies].flat(),
  truth,
  within,
});
const instead = (routine, inputs) => ({ routine, ...inputs });
const parts = (...ends) => ends.slice(1).map((b, i) => ({ a: ends[i], b, ...loose }));

/** @param posed - The inputs with which the family integrates a function over (0, 1). */
function bisecting(posed, more) {
  return {
    "segment-limit": trial(
      { ...posed((x) => cos(900 * x)), limit: 3, ...loose },
      { limit: 2000 },
      sin(900) / 900,
    ),
    "round-off": trial({ ...posed(peak), ...tight }, loose, PEAK),
    "bad-behaviour": trial({ ...posed(stairs), ...tight }, parts(0, FIRST, SECOND, 1), STAIRS),
    "extrapolation-stalled": trial({ ...posed((x) => x ** -0.9), ...tight }, loose, 10),
    // With x = t ** 1000, a slow power becomes a constant.
    divergent: trial(
      { ...posed((x) => x ** -0.999 - 990), ...loose },
      posed((t) => 1000 - 990000 * t ** 999),
      10,
    ),
    ...more,
  };
}
const plain = (f) => ({ f });
const cusp = (x) => abs(x - 0.71) ** -0.7;
const onHalfLine = (h) => ({ f: (x) => h(1 / (1 + x)) / (1 + x) ** 2 });
const laguerre = { key: 3, b: 1, n: 64, f: () => 1 };

const begun = call("d01eaf", valid("d01eaf", { f: rough, maxcls: 100 }));

const TRIALS = {
  general: bisecting(plain),
  oscillating: bisecting(plain, {
    "bad-behaviour": trial(
      { f: cusp, ...loose },
      [instead("d01ajf", parts(0, 0.71)[0]), instead("d01ajf", parts(0.71, 1)[0])],
      (0.71 ** 0.3 + 0.29 ** 0.3) / 0.3,
    ),
  }),
  breaks: bisecting(plain, {
    "bad-behaviour": trial({ f: stairs, ...tight }, { points: [FIRST, SECOND], ...loose }, STAIRS),
  }),
  infinite: bisecting(onHalfLine, {
    "bad-behaviour": trial(
      { f: (x) => (x < 1 / 2.1429 ? 0 : exp(-x)), ...tight },
      [instead("d01ajf", parts(0, FIRST)[0]), { bound: FIRST, ...loose }],
      exp(-FIRST),
    ),
  }),
  fourier: bisecting((f) => ({ f, omega: 0 }), {
    // With x = t ** 1000, the weight is no longer a cosine of the variable. The integral is summed term by term.
    divergent: trial(
      { f: (x) => x ** -0.999 - 990, omega: 1, ...loose },
      instead(
        "d01ajf",
        plain((t) => (1000 - 990000 * t ** 999) * cos(t ** 1000)),
      ),
      [1, -2, 24, -720, 40320, -3628800, 479001600].reduce(
        (sum, divisor, k) => sum + 1 / (divisor * (2 * k + 0.001)),
        -990 * sin(1),
      ),
    ),
  }),
  endWeighted: bisecting((f) => ({ f, alfa: 0, beta: 0 }), {
    // The weight is x / sqrt(x (1 - x)). On each part, the far end's factor goes into g.
    "bad-behaviour": trial(
      { f: (x) => Number(x > FIRST), alfa: 0.5, beta: -0.5, ...tight },
      [
        { b: FIRST, beta: 0, f: () => 0, ...loose },
        { a: FIRST, alfa: 0, f: sqrt, ...loose },
      ],
      Math.acos(sqrt(FIRST)) + sqrt(FIRST * (1 - FIRST)),
    ),
  }),
  cauchy: bisecting((h) => ({ f: (x) => h(x) * (x - 0.2) }), {
    "bad-behaviour": trial(
      { f: (x) => (x < FIRST ? 1 : 2), ...tight },
      [
        { ...parts(0, FIRST)[0], f: () => 1 },
        { ...parts(FIRST, 1)[0], f: () => 2 },
      ],
      log((FIRST - 0.2) / 0.2) + 2 * log(0.8 / (FIRST - 0.2)),
    ),
  }),
  fourierTail: {
    ...bisecting((h) => ({ ...onHalfLine(h), omega: 0 })),
    "bad-behaviour": trial(
      { f: (x) => exp(-x) * (x > 2 ? NaN : 1), omega: 1 },
      plain((x) => exp(-x)),
      0.5,
    ),
    "cycle-trouble": trial(
      { f: (x) => (x < FIRST ? 0 : exp(-x)), omega: 1, limit: 4 },
      [instead("d01anf", { ...parts(0, FIRST)[0], f: () => 0 }), { a: FIRST }],
      (exp(-FIRST) * (cos(FIRST) - sin(FIRST))) / 2,
    ),
    "cycle-limit": trial(
      { f: (x) => 1 / (1 + x * x), limlst: 3 },
      { limlst: 50 },
      (PI / 2) * exp(-1.5),
    ),
    "series-stalled": trial({ f: (x) => 1 / (1 + x * x), ...tight }, loose, (PI / 2) * exp(-1.5)),
  },
  doublyAdaptive: {
    inaccurate: trial({ f: (x) => x ** -0.99 }, instead("d01ajf"), 100),
    diverges: trial(
      { f: (x) => 1 / (x - 0.3) },
      instead("d01aqf", { f: () => 1, c: 0.3 }),
      log(7 / 3),
    ),
  },
  reverse: {
    missed: trial({ f: peak, options: ["Maximum Subdivisions = 0"] }, { options: [] }, PEAK, 1e-6),
    "badly-behaved": trial(
      { f: stairs, options: ["Maximum Subdivisions = 200"] },
      { options: ["Maximum Subdivisions = 200", "Relative Interval Minimum = 0"] },
      STAIRS,
    ),
    both: trial(
      {
        f: (x, j) => (j === 1 ? 100 * sqrt(x) : (1 - x) ** 2.5),
        options: [
          "Relative Interval Minimum = 0.3",
          "Maximum Subdivisions = 2",
          "Prioritize Error = MAXERR",
          "Relative Tolerance = 0",
        ],
      },
      { options: ["Relative Interval Minimum = 0", "Maximum Subdivisions = 200"] },
      200 / 3,
      1e-5,
    ),
  },
  subdividing: {
    inaccurate: trial({ f: peak, nlimit: 20 }, { nlimit: 0 }, PEAK, 1e-6),
    "bad-behaviour": trial(
      { f: (x) => 1 / (1 - x + 1e-17) },
      plain((t) => 1 / (t + 1e-17)),
      log(1e17),
      1e-6,
    ),
  },
  indefinite: { "rule-limit": trial({ f: peak, maxrul: 3 }, { maxrul: 9 }, PEAK, 1e-6) },
  gauss: {
    "smaller-rule": trial({ f: exp, n: 7 }, { n: 8 }, Math.E - 1),
    "weights-underflow": trial({ ...laguerre, a: 600 }, { key: -3, f: (x) => exp(600 - x) }, 1),
    "weights-vanish": trial({ ...laguerre, a: 800 }, { a: 0 }, 1),
  },
  storedRule: {
    "smaller-rule": trial({ f: exp, n: 7 }, { n: 8 }, Math.E - 1),
    "weights-underflow": trial({ ...laguerre, a: 600 }, { key: -3, f: (x) => exp(600 - x) }, 1),
    "weights-vanish": trial({ ...laguerre, a: 800 }, { a: 0 }, 1),
  },
  computedRule: {
    "no-convergence": trial({ itype: -3, c: 0, b: 1e-308 }, { b: 1, f: (x) => exp(-x) }, 1),
    "weights-overflow": trial(
      { itype: 3, c: 0, a: -800 },
      { itype: -3, f: (x) => exp(-800 - x) },
      1,
    ),
    "weights-underflow": trial(
      { itype: 3, c: 0, a: 800 },
      { itype: -3, f: (x) => exp(800 - x) },
      1,
    ),
    "singular-node": trial(
      { itype: -2, c: 0.5 },
      { n: 8, f: (x) => sqrt(abs(x - 0.5)) },
      0.5 ** 1.5 / 0.75,
    ),
  },
  iterated: {
    inaccurate: trial(
      { f: (x, y) => abs(y - 0.3), phi2: () => 1, absacc: 1e-10 },
      [{ yb: 0.3 }, { ya: 0.3 }],
      0.29,
    ),
  },
  box: {
    "evaluation-limit": trial({ f: rough, maxpts: 100 }, { maxpts: 20000 }, ROUGH, 1e-5),
    "round-off": trial({ f: (x) => x[0] - 0.5 }, instead("d01eaf", { absreq: 1e-8 }), 0),
    "box-limit": trial(
      { f: rough, lenwrk: 8 },
      { lenwrk: Math.ceil(4 * (1 + 20000 / 17)) },
      ROUGH,
      1e-5,
    ),
  },
  vectorBox: {
    "evaluation-limit": trial(
      { f: rough, maxcls: 100 },
      { mincls: -1, maxcls: 20000 },
      ROUGH,
      1e-5,
    ),
    "no-progress": trial(
      { f: rough, mincls: -1, maxcls: 17, wrkstr: begun.wrkstr },
      { mincls: -1, maxcls: 20000 },
      ROUGH,
      1e-5,
    ),
    "round-off": trial({ f: (x) => x[0] - 0.5 }, { absreq: 1e-8 }, 0),
    "box-limit": trial(
      { f: rough, lenwrk: 41, relreq: 1e-13 },
      { mincls: -1, lenwrk: 20000, relreq: 1e-7 },
      ROUGH,
      1e-5,
    ),
  },
  monteCarlo: {
    "evaluation-limit": trial({ f: rough, eps: 1e-9 }, { mincls: -1, eps: 1e-2 }, ROUGH, 1e-2),
  },
  sparse: {
    missed: trial(
      { f: (x) => exp(x[0]), options: ["Maximum Level = 2"] },
      { options: ["Maximum Level = 6"] },
      Math.E - 1,
    ),
    "no-digit": trial(
      { f: (x) => cos(200 * x[0]) },
      { options: ["Maximum Level = 9"] },
      sin(200) / 200,
    ),
  },
  ball: {
    "evaluation-limit": trial(
      { f: (x) => Number(x[0] < 0.3), icoord: 1, epsr: 1e-9 },
      { epsr: 1e-2 },
      0.09 * PI,
      1e-2,
    ),
    "round-off": trial(
      { f: (x) => exp(x[0] ** 2), icoord: 1, epsr: 0 },
      { epsr: 1e-9 },
      PI * (Math.E - 1),
    ),
    "unreachable-singularity": trial(
      { f: (x) => 1 / sqrt(1 - x[0] ** 2), icoord: 1, method: 2, epsr: 1e-12 },
      { f: (x) => 1 / sqrt(x[0] * (2 - x[0])), icoord: 2, method: 4 },
      2 * PI,
      1e-11,
    ),
  },
};

const WARNINGS = Object.entries(EQUIVALENTS).flatMap(([family, routines]) =>
  exitsOf(routines[0])
    .filter(([, { kind }]) => kind === "warning")
    .map(([reason, exit]) => [routines[0], reason, codeOf(exit, routines[0]), family]),
);

/** A rule's result is its sum over the integrand. */
const resultOf = ({ result, weight, abscis }, { f }) =>
  result ?? weight.reduce((sum, w, i) => sum + w * f(abscis[i]), 0);

test.each(WARNINGS)("the remedy of %s for %s works", (routine, reason, ifail, family) => {
  const { triggering, remedies, truth, within } = TRIALS[family][reason];
  const first = call(routine, valid(routine, triggering));
  // d01daf works its code out from the integrals that failed.
  expect(first.ifail).toBe(family === "iterated" ? 1 : ifail);
  let sum = 0;
  for (const { routine: next = routine, ...changes } of remedies) {
    const state = changes.mincls < 0 ? { wrkstr: first.wrkstr } : {};
    const inputs = valid(next, { ...triggering, ...state, ...changes });
    const outputs = call(next, inputs);
    expect(outputs.ifail).toBe(0);
    sum += resultOf(outputs, inputs);
  }
  expect(abs(sum - truth)).toBeLessThanOrEqual(within);
});

const solved = (routine, inputs) => call(routine, valid(routine, inputs)).result;

test("the remedies for input errors that change the problem give the integral that was meant", () => {
  // From 1 down to 0, with the exponent 1/2 at 1.
  expect(-solved("d01apf", { f: (x) => x, alfa: 0, beta: 0.5 })).toBeCloseTo(-4 / 15, 9);
  // x times x^-1.5 is 1 times x^-0.5.
  expect(solved("d01apf", { f: () => 1, alfa: -0.5, beta: 0 })).toBeCloseTo(2, 9);
  expect(solved("d01ajf", { f: (x) => Math.expm1(x) / x })).toBeCloseTo(1.3179021514544, 9);
});

test("a table of large ratios is integrated in the logarithm of x", () => {
  const x = [1, 2, 4, 8, 16, 32, 64];
  expect(solved("d01gaf", { n: 7, x, y: x.map((t) => 1 / t) })).toBeCloseTo(-1.62, 2);
  expect(solved("d01gaf", { n: 7, x: x.map(log), y: x.map((t) => t * (1 / t)) })).toBeCloseTo(
    log(64),
    12,
  );
});

test.each([
  [3, (x) => x ** 7, 5040],
  [-3, (x) => exp(-x) * x ** 7, 5040],
  [-4, (x) => exp(-x * x) * x ** 6, (15 * sqrt(PI)) / 8],
  [-5, (x) => (x + 1) ** -2 + (x + 1) ** -9, 1.125],
])("the rule of key %i is exact for what its page says", (key, f, truth) => {
  expect(solved("d01uaf", { key, a: 0, b: 1, n: 4, f }) / truth).toBeCloseTo(1, 13);
});
