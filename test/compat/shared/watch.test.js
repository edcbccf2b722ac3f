// What the audit and the recorder are shown of a call. Records hold these names and inputs, so they cannot change.
import { beforeEach, describe, expect, test, vi } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { triggersOf, withFunctions } from "../../../build/compat/tools/verify/ordinary.js";
import { earlierWatch } from "../../../build/compat/tools/watching/earlier-watch.js";
import { storedProblem } from "../../../build/compat/tools/watching/stored-problems.js";
import { wrappedCallbacks } from "../../../build/compat/tools/watching/wrapped-callbacks.js";
import { EQUIVALENTS, valid } from "../../support/valid.js";

// The watch has to precede the library.
const seen = await vi.hoisted(async () => {
  const { SHARED_WATCH } = await import("../../../build/compat/shared/exits/shared-watch.js");
  const seen = {};
  globalThis[Symbol.for(SHARED_WATCH)] = {
    watcher: {
      begin: (begun) => seen.begin(begun),
      end(_, claim) {
        seen.amend?.(claim);
        seen.claims.push({ ...claim, tolerance: claim.tolerance && { ...claim.tolerance } });
      },
      reverseStep(_routine, _args, takeStep) {
        const step = takeStep();
        seen.accounts.push(step.account);
        return step;
      },
      noteFailure: (routine, _code, { reason }) => seen.failures.push([routine, reason]),
    },
  };
  return seen;
});

const KINDS = ["line", "point", "region", "plane", "sparse"];

seen.begin = ({ routine, problem }) => {
  const callbacks = Object.fromEntries(
    KINDS.filter((kind) => problem[kind]).map((kind) => [kind, problem[kind]]),
  );
  seen.begun.push({ routine, ...storedProblem(problem), callbacks, typed: problem });
  return seen.listen && wrappedCallbacks(problem, seen.listen);
};

function forget() {
  Object.assign(seen, { begun: [], claims: [], failures: [], accounts: [] });
  seen.amend = seen.listen = undefined;
}
beforeEach(forget);

const run = (routine, changes) => call(routine, valid(routine, changes));
const mapped = (object, map) => Object.entries(object).map(([key, value]) => [key, map(value)]);
const plain = (inputs) =>
  Object.fromEntries(mapped(inputs, (value) => (typeof value === "object" ? [...value] : value)));
const accuracy = (absolute, relative) => ({ absolute, relative });

const RANGE = { a: 0.25, b: 2 };
const BOX = { ndim: 2, a: [0.5, 0], b: [1, 2] };
const NEGATIVE = { epsabs: -1e-7, epsrel: -1e-5 };
const POSITIVE = { epsabs: 1e-7, epsrel: 1e-5 };

/** A row for a QUADPACK routine that shows its own inputs as it gets them, or else as `shown`. */
const bisecting = (family, problem, given, shown) => [
  family,
  problem,
  { ...given, ...NEGATIVE, limit: 30 },
  { ...given, ...shown, ...POSITIVE, room: 30 },
  ["line"],
  accuracy(1e-7, 1e-5),
];

/** A row for a routine that shows just what it gets. */
const asGiven = (family, problem, given, ...rest) => [family, problem, given, given, ...rest];

/** The family, its problem, the inputs given, the inputs shown, the callbacks and the tolerance. */
const INTEGRALS = [
  bisecting("general", "general", RANGE),
  bisecting("oscillating", "oscillating", { ...RANGE, key: 6 }),
  bisecting(
    "breaks",
    "break-points",
    { ...RANGE, points: [1.5, 1] },
    { npts: 2, points: [1, 1.5] },
  ),
  bisecting("infinite", "infinite", { inf: -1, bound: 3 }),
  bisecting("infinite", "infinite", { inf: 2, bound: 3 }, { bound: 0 }),
  bisecting("fourier", "wave", { ...RANGE, omega: -7, key: 2 }),
  bisecting("endWeighted", "end-weighted", { ...RANGE, alfa: -0.5, beta: 0.25, key: 3 }),
  bisecting("cauchy", "principal-value", { ...RANGE, c: 1 }),
  [
    "fourierTail",
    "wave-tail",
    { a: 1, omega: 3, key: 2, epsabs: -1e-5, limlst: 40, limit: 30 },
    { a: 1, omega: 3, key: 2, epsabs: 1e-5, "room for cycles": 40, room: 30 },
    ["line"],
    accuracy(1e-5, 0),
  ],
  ...[
    ["smooth", "smooth", RANGE],
    ["doublyAdaptive", "doubly-adaptive", RANGE],
    ["doublyAdaptive", "doubly-adaptive", { a: 1, b: 1 }],
  ].map(([family, problem, range]) => [
    family,
    problem,
    { ...range, ...NEGATIVE },
    { ...range, ...POSITIVE },
    ["line"],
    accuracy(1e-7, 1e-5),
  ]),
  [
    "subdividing",
    "subdividing",
    { ...RANGE, epsr: 1e-5, nlimit: 900 },
    { ...RANGE, epsr: 1e-5, room: 900 },
    ["line"],
    accuracy(0, 1e-5),
  ],
  ...[
    [0, -1e-5, -1e-7, accuracy(1e-7, 1e-5)],
    [1, 1e-5, 0, accuracy(0, 1e-5)],
    [0, 0, 1e-7, accuracy(1e-7, 0)],
    [0, 0, 0, accuracy(0, 10 * 2 ** -53)],
  ].map(([iparm, relacc, absacc, tolerance]) =>
    asGiven(
      "indefinite",
      "indefinite",
      { ...RANGE, iparm, relacc, absacc, maxrul: 8 },
      ["line"],
      tolerance,
    ),
  ),
  ["gauss", "gauss", { ...RANGE, key: 0, n: 6 }, { ...RANGE, rule: "legendre", n: 6 }, ["line"]],
  asGiven("halfHermite", "half-hermite", { n: 4 }, ["line"]),
  asGiven("table", "table", { n: 5, x: [0, 1, 2, 4, 5], y: [1, 2, 0, 3, 1] }, []),
  [
    "product",
    "product",
    { ndim: 2, nptvec: [2, 1], lwa: 4, weight: [1, 2, 3, 4], abscis: [5, 6, 7, 8] },
    { ndim: 2, nptvec: [2, 1], weight: [1, 2, 3], abscis: [5, 6, 7] },
    ["point"],
  ],
  [
    "iterated",
    "iterated",
    { ya: 0.5, yb: 1, absacc: -1e-5 },
    { ya: 0.5, yb: 1, absacc: 1e-5 },
    ["plane"],
    accuracy(1e-5, 0),
  ],
  [
    "box",
    "box",
    { ...BOX, minpts: 40, maxpts: 900, eps: 1e-3, lenwrk: 500 },
    { ...BOX, minpts: 40, eps: 1e-3, "room for points": 900, room: 500 },
    ["point"],
    accuracy(0, 1e-3),
  ],
  [
    "vectorBox",
    "vector-box",
    { ...BOX, nfun: 1, mincls: 40, maxcls: 900, absreq: 1e-4, relreq: 1e-3, lenwrk: 500 },
    { ...BOX, nfun: 1, mincls: 40, absreq: 1e-4, relreq: 1e-3, "room for points": 900, room: 500 },
    ["point"],
    accuracy(1e-4, 1e-3),
  ],
  ...[0, 40].map((mincls) => [
    "monteCarlo",
    "monte-carlo",
    { ...BOX, mincls, maxcls: 900, eps: 0.1, lenwrk: 500 },
    { ...BOX, start: "cold", mincls, eps: 0.1, "room for points": 900, room: 500 },
    ["point"],
    accuracy(0, 0.1),
  ]),
  [
    "simplex",
    "simplex",
    { ndim: 2, ldvert: 4, vert: [0, 1, 0, 9, 0, 0, 2, 9], maxord: 3 },
    { ndim: 2, vert: [0, 1, 0, 0, 0, 2], minord: 0, maxord: 3 },
    ["point"],
  ],
  asGiven(
    "ball",
    "ball",
    { ndim: 2, radius: 0.5, epsa: 1e-4, epsr: 1e-3, method: 1, icoord: 1 },
    ["point"],
    accuracy(1e-4, 1e-3),
  ),
  ...[
    [-3, -1, ["point", "region"]],
    [0.5, 0.5, ["point"]],
    [0, 0, ["point"]],
  ].map(([sigma, shown, callbacks]) => [
    "mappedBall",
    "mapped-ball",
    { ndim: 2, sigma, limit: 100, r0: 0.7, u: 0.5 },
    { ndim: 2, sigma: shown, limit: 100, r0: 0.7, u: 0.5 },
    callbacks,
  ]),
  [
    "lattice",
    "lattice",
    { ndim: 2, npts: 7, vk: [1, 3], nrand: 3, itrans: 5 },
    { ndim: 2, npts: 7, vk: [1, 3], nrand: 3, itrans: 1 },
    ["point", "region"],
  ],
  [
    "lattice",
    "lattice",
    { ndim: 2, npts: 1, vk: [1, 3], nrand: 2, itrans: 0 },
    { ndim: 2, npts: 1, vk: [], nrand: 2, itrans: 0 },
    ["point", "region"],
  ],
];

const ERROR_NAMES = ["abserr", "errest", "esterr", "err", "er", "absest"];

describe.each(INTEGRALS)(
  "%s, as the problem %s",
  (family, problem, given, shown, callbacks, tolerance) => {
    const [routine] = EQUIVALENTS[family];

    test("shows its inputs and callbacks, and then its result and tolerance", () => {
      const { result, evaluations } = run(routine, given);
      expect(seen.begun).toMatchObject([{ routine, problem }]);
      const [begun] = seen.begun;
      expect(plain(begun.inputs)).toEqual(shown);
      expect(begun.typed.family).toBe(family);
      expect(Object.keys(begun.callbacks)).toEqual(callbacks);
      expect(seen.claims).toMatchObject([{ routine, tolerance }]);
      expect(seen.claims[0].values[0]).toBe(result);
      if (callbacks.length > 0) expect(seen.claims[0].evaluations).toBe(evaluations);
    });

    if (shown.a === 1 && shown.b === 1) return;
    if (callbacks.length > 0) {
      test("passes every point through a wrapper, to the same bits", () => {
        const unwrapped = run(routine, given);
        let heard = 0;
        seen.listen = (name) => ({
          asked() {},
          answered: (count) => (heard += name === "f" ? count : 0),
        });
        expect(JSON.stringify(run(routine, given))).toBe(JSON.stringify(unwrapped));
        expect(heard).toBe(unwrapped.evaluations);
      });
    }

    test("takes its outputs from what the watcher leaves", () => {
      seen.amend = ({ values, errors }) => ([values[0], errors[0]] = [4, 0.5]);
      const outputs = run(routine, given);
      expect(outputs.result).toBe(4);
      for (const name of ERROR_NAMES.filter((each) => each in outputs)) {
        expect(outputs[name][0] ?? outputs[name]).toBe(0.5);
      }
    });
  },
);

test.each(
  [
    ["d01tbf", "stored", { key: 3, a: 1, b: 2, n: 4 }, { rule: "laguerre", a: 1, b: 2, n: 4 }],
    [
      "d01tcf",
      "computed",
      { itype: -3, a: 1, b: 2, c: 3, d: 4, n: 5 },
      { itype: -3, a: 1, b: 2, c: 3, n: 5 },
    ],
    ["d01tcf", "computed", { itype: -1, a: 1, b: 2, c: 3, d: 4, n: 5 }],
    [
      "d01tdf",
      "recurrence",
      { n: 2, a: [1, 2], b: [3, 4], c: [9, 5], muzero: 6 },
      { n: 2, a: [1, 2], b: [3, 4], c: [0, 5], muzero: 6 },
    ],
    ["d01tef", "moments", { n: 2, mu: [1, 1, 2, 6, 24] }],
    ["d01gyf", "prime lattice", { ndim: 2, npts: 11 }],
    ["d01gzf", "composite lattice", { ndim: 2, np1: 11, np2: 3 }],
  ].map(([routine, rule, given, shown = given]) => [routine, rule, given, shown]),
)("%s shows the inputs that decide its %s rule", (routine, rule, given, shown) => {
  call(routine, given);
  expect(seen.begun).toMatchObject([{ routine, problem: `rule: ${rule}` }]);
  expect(plain(seen.begun[0].inputs)).toEqual(shown);
  expect(seen.claims).toEqual([{ routine, values: [], errors: [], evaluations: 0 }]);
});

test("d01esf shows its caps and its options by name", () => {
  const { result } = run("d01esf", { maxdlv: [3, 4, 9], options: ["Maximum Level = 4"] });
  expect(seen.begun).toMatchObject([{ problem: "sparse", callbacks: { sparse: {} } }]);
  expect(plain(seen.begun[0].inputs)).toMatchObject({
    ni: 2,
    ndim: 2,
    maxdlv: [3, 4],
    "Maximum Level": 4,
  });
  expect(seen.claims.map(({ values }) => values[0])).toEqual([result]);
});

test("a call that reads stored state shows only the inputs that it uses", () => {
  const [{ alpha }, { wrkstr }] = [run("d01arf"), run("d01gbf")];
  forget();
  run("d01arf", { alpha, iparm: 2, b: 0.5 });
  run("d01gbf", { wrkstr, mincls: -5 });
  run("d01gbf", { wrkstr: wrkstr.with(-1, 0), mincls: -5 });
  const [series, hot, warm] = seen.begun.map(({ inputs }) => inputs);
  expect(series).toEqual({ iparm: 2, a: 0, b: 0.5 });
  expect([hot, warm]).toMatchObject([
    { start: "hot", mincls: 0 },
    { start: "warm", mincls: 0 },
  ]);
});

test("the largest preset of d01gdf shows no vk", () => {
  run("d01gdf", { npts: 6, nrand: 0 });
  expect(plain(seen.begun[0].inputs).vk).toEqual([]);
});

test.each([
  ["d01ajf", { lw: 3 }],
  ["d01rgf", { epsabs: 0, epsrel: 0 }],
  ["d01fcf", { eps: 0 }],
  ["d01gdf", { ndim: 21 }],
])("%s shows the start of a call that it refuses, and no result", (routine, changes) => {
  run(routine, changes);
  expect([seen.begun.length, seen.claims.length, seen.failures.length]).toEqual([1, 0, 1]);
});

test("a key that selects nothing is shown as such, and recorded as it always was", () => {
  const rows = [
    ["d01auf", { key: 21 }, { key: 21 }],
    ["d01amf", { inf: 0 }, { inf: 0 }],
    ["d01anf", { key: 3 }, { key: 0 }],
    ["d01apf", { key: 7 }, { key: 0 }],
    ["d01arf", { iparm: -1 }, { iparm: -1 }],
    ["d01jaf", { icoord: -1 }, { icoord: -1 }],
    ["d01uaf", { key: 1 }, { rule: 1 }],
  ];
  for (const [routine, changes] of rows) run(routine, changes);
  expect(seen.begun.map(({ inputs }) => inputs)).toMatchObject(rows.map((row) => row[2]));
  expect(seen.claims).toEqual([]);
});

describe("a copy of the release before, which shows a call as a record has it,", () => {
  const watchOf = (begin) =>
    earlierWatch({}, { begin, reverseStep() {}, noteFailure() {} }).watcher;

  test.each(Object.entries(EQUIVALENTS).filter(([family]) => !/Option|sizes|reverse/.test(family)))(
    "poses the same problem for %s",
    (family, [routine]) => {
      const rows = INTEGRALS.filter((row) => row[0] === family).map((row) => row[2]);
      for (const changes of [
        {},
        ...rows,
        ...triggersOf(routine).map((each) => withFunctions(each.changes)),
      ]) {
        run(routine, changes);
      }
      const again = [];
      const watcher = watchOf(({ problem }) => void again.push(storedProblem(problem)));
      for (const begun of seen.begun) watcher.begin(begun);
      const ordered = (calls) =>
        calls.map(({ problem, inputs }) => [problem, Object.entries(plain(inputs))]);
      expect(again.length).toBeGreaterThan(0);
      expect(ordered(again)).toEqual(ordered(seen.begun));
    },
  );

  test("has its own adapters heard", () => {
    const heard = [];
    const listener = { asked: (_, x) => heard.push(x(0, 0)), answered: (_, f) => heard.push(f(0)) };
    const line = { evaluate: (x, values) => (values[0] = 2 * x[0]), atNodes() {} };
    watchOf(({ problem }) => wrappedCallbacks(problem, () => listener)).begin({
      problem: "general",
      inputs: {},
      callbacks: { line },
    });
    line.evaluate([3], [NaN]);
    expect([heard, line.atNodes]).toEqual([[3, 6], undefined]);
  });
});

test("d01rgf claims nothing but zeros for an empty range", () => {
  run("d01rgf", { a: 1, b: 1 });
  expect(seen.claims).toMatchObject([{ values: [0], errors: [0], evaluations: 0 }]);
});

test("d01bdf, which has no ifail, tells the watcher of a missed tolerance", () => {
  run("d01bdf", { f: Math.log });
  expect(seen.claims).toMatchObject([{ diagnostic: { reason: "inaccurate" } }]);
  expect(seen.failures).toEqual([["d01bdf", "inaccurate"]]);
});

test("each step of d01raf accounts for the room of two rules", () => {
  run("d01raf", { options: ["Quadrature Rule = GK21"] });
  expect(new Set(seen.accounts.map(({ room }) => room))).toEqual(new Set([42]));
});
