// What the audit must find, and what it must leave alone.
import { audit } from "quadrature-d01/audit";
import { describe, expect, test } from "vitest";
import { argumentsFor, call, invoke } from "../../../../build/compat/tools/verify/call.js";
import { referenceFile } from "../../../../build/compat/tools/verify/reference-files.js";
import { readCases } from "../../../../build/compat/tools/verify/runner.js";
import { expectClose } from "../../../support/close.js";
import { gaussian, ON_A_LINE, seeded } from "../../../support/families.js";
import { cutsIn } from "./line-families.js";

const { abs, cos, exp, PI, sqrt } = Math;
const findingsOf = async (routine, inputs) => (await audit(() => call(routine, inputs))).findings;
const alarms = ({ findings }) => findings.filter(({ verdict }) => verdict !== "warned");
const square = (from, to) => ({
  ndim: 2,
  a: [from, from],
  b: [to, to],
  minpts: 0,
  maxpts: 1e6,
  lenwrk: 1e5,
});
const spike = ([x, y]) => 1 + 1000 * exp(-3000 * ((x - 0.436) ** 2 + (y - 0.275) ** 2));
const TIGHT = { epsabs: 0, epsrel: 1e-8 };

const ON_LINES = [
  [
    "d01amf",
    { f: (x) => exp(-((x - 250) ** 2) / 8), bound: 0, inf: 1, epsabs: 1e-8, epsrel: 1e-8 },
    sqrt(8 * PI),
    "Split at 250",
  ],
  ["d01ajf", { f: (x) => exp(-x * x), a: -7000, b: 7000, ...TIGHT }, sqrt(PI), "Split at 0"],
  ["d01sjc", { f: (x) => (x < 2 ? 3 : 0), a: 0, b: 5e4, ...TIGHT }, 6, "give d01slc the point 2."],
  [
    "d01at",
    { f: (x) => abs(x - 0.2505), a: 0, b: 1, epsabs: 0, epsrel: 1e-10 },
    0.31225025,
    "give d01al the point 0.2505.",
  ],
];

describe("a false success is found", () => {
  test.each([
    ...ON_LINES,
    [
      "d01amf",
      { f: (x) => x ** -1.2, bound: 1e12, inf: 1, epsabs: 1e-6, epsrel: 0 },
      5 * 10 ** -2.4,
      "Rescale",
    ],
    [
      "d01asf",
      { f: (x) => exp(-2 * x), a: 0, omega: 3e-5, key: 1, epsabs: 1e-8 },
      2 / (4 + 9e-10),
      "d01anf",
    ],
    [
      "d01fcf",
      { f: ([x, y]) => x * x * exp(-x * x - y * y), ...square(-200, 200), eps: 1e-6 },
      PI / 2,
      "Split x[0]",
    ],
    [
      "d01wcc",
      { f: ([x, y]) => exp(-x * y ** 3), ...square(0, 12), eps: 1e-5 },
      7.01733289,
      "Split x[0]",
    ],
    [
      "d01uaf",
      { f: (x) => 1 / (1 + 25 * x * x), key: 0, a: -1, b: 1, n: 16 },
      0.4 * Math.atan(5),
      "more points",
    ],
    ["d01ubf", { f: (x) => cos(6 * x), n: 4 }, (sqrt(PI) / 2) * exp(-9), "more points"],
    [
      "d01rgf",
      { f: (x) => 1 + gaussian(0.3, 1e-4).f(x), a: 0, b: 1, ...TIGHT },
      1 + gaussian(0.3, 1e-4).exact,
      "Split at",
    ],
    [
      "d01esf",
      {
        f: (x) => 1 + 5e3 * gaussian(0.335, 0.003).f(x[0]) * gaussian(0.58, 0.003).f(x[1]),
        ni: 1,
        ndim: 2,
      },
      1 + 5e3 * 2 * PI * 0.003 ** 2,
      "missed",
    ],
    [
      "d01gbf",
      { f: spike, ...square(0, 1), mincls: 0, maxcls: 1e5, eps: 0.01 },
      1 + PI / 3,
      "Raise mincls",
    ],
    [
      "d01raf",
      { f: (x, k) => (k === 2 ? Number(x < 0.499) : x), ni: 2, a: 0, b: 1 },
      0.499,
      "Integral 2: A jump or a kink at 0.499",
    ],
  ])("in %s, case %#", async (routine, inputs, exact, advice) => {
    const [finding] = await findingsOf(routine, inputs);
    expect(finding).toMatchObject({
      verdict: "wrong",
      routine,
      occurrences: 1,
      advice: expect.stringContaining(advice),
    });
    expect(abs(finding.found - exact)).toBeLessThan(finding.foundError + 1e-8 * exact);
  });

  test.each(ON_LINES)("and the advised cuts mend it, in %s", async (routine, inputs, exact) => {
    const [{ advice }] = await findingsOf(routine, inputs);
    const ends = [inputs.a ?? inputs.bound, ...cutsIn(advice), inputs.b ?? Infinity];
    const piece = (a, b) =>
      (b < Infinity ? call("d01ajf", { ...inputs, a, b }) : call("d01amf", { ...inputs, bound: a }))
        .result;
    expectClose(
      ends.slice(1).reduce((sum, end, i) => sum + piece(ends[i], end), 0),
      exact,
      1e-8,
    );
  });

  test.each([
    ["d01gaf", { x: [0, 100, 101, 102], y: [1, 1, 2, 2], n: 4 }, "between x = 0 and 100"],
    [
      "d01gdf",
      {
        f: (x) => exp(-(Math.hypot(...x) ** 2)),
        ndim: 6,
        lower: () => -10,
        upper: () => 10,
        npts: 1,
        nrand: 4,
      },
      "handful",
    ],
  ])("or doubted, in %s", async (routine, inputs, advice) => {
    expect(await findingsOf(routine, inputs)).toMatchObject([
      { verdict: "doubtful", advice: expect.stringContaining(advice) },
    ]);
  });

  test.each([0, 1])(
    "for every missed Gaussian down to 1e-4 of the range, on a background of %i",
    async (level) => {
      const draw = seeded(level + 1);
      let missed = 0;
      for (let i = 0; i < 150; i++) {
        const { f, exact } = gaussian(draw(), 10 ** draw(-4, -2.5));
        const report = await audit(() =>
          call("d01ajf", { f: (x) => level * exp(x) + f(x), a: 0, b: 1, ...TIGHT }),
        );
        const whole = level * (Math.E - 1) + exact;
        if (report.value.ifail !== 0 || abs(report.value.result / whole - 1) < 1e-7) continue;
        missed++;
        expectClose(report.findings[0]?.found, whole, 1e-9);
      }
      expect(missed).toBeGreaterThan(30);
    },
  );
});

test("a silenced warning is reported, with the right value", async () => {
  expect(
    await findingsOf("d01ajf", { f: (x) => cos(900 * x), a: 0, b: 1, ...TIGHT, limit: 3 }),
  ).toMatchObject([
    {
      verdict: "warned",
      found: expect.closeTo(Math.sin(900) / 900, 10),
      advice: expect.stringContaining("ifail = 1"),
    },
  ]);
});

test.each([
  ["d01gbf", { ...square(0, 1), mincls: 0, maxcls: 1e5, eps: 0.01 }],
  ["d01esf", { ni: 1, ndim: 2 }],
])(
  "%s is held to its claim on peaks with a deviation from 0.004, and the ± is true",
  async (routine, inputs) => {
    const draw = seeded(4);
    let missed = 0;
    for (let i = 0; i < 6; i++) {
      const deviation = 0.004 * (1 + i / 6);
      const [one, other] = [0, 1].map(() => gaussian(draw(0.1, 0.9), deviation));
      const f = ([x, y]) => 1 + (one.f(x) * other.f(y)) / (one.exact * other.exact);
      const { value, findings } = await audit(() => call(routine, { ...inputs, f }));
      if (value.ifail !== 0 || value.result > 1.5) continue;
      missed++;
      expect(findings).toMatchObject([{ verdict: "wrong" }]);
      expect(abs(findings[0].found - 2)).toBeLessThan(findings[0].foundError);
    }
    expect(missed).toBeGreaterThan(2);
  },
);

test("a call that calls a finite integral divergent gets its value and a remedy", async () => {
  const f = (x) => 1 / (1e-12 + (x - 0.3) ** 2) ** 0.75;
  const report = await audit(() => call("d01ajf", { f, a: 0, b: 1, epsabs: 0, epsrel: 1e-4 }));
  expect(report.value.ifail).toBe(5);
  expect(report.findings).toMatchObject([
    {
      verdict: "warned",
      advice: expect.stringMatching(
        /^The call ended with ifail = 5\. The integral exists.*split at/i,
      ),
    },
  ]);
});

test("an integrand that keeps its first table of nodes is not checked, and one that follows gets its own back", async () => {
  for (const follows of [false, true]) {
    let [table, first] = [];
    const args = argumentsFor("d01esf", { ni: 1, ndim: 1, f: exp });
    args.f = (ni, ndim, nx, xtr, nntr, icolzp, irowix, xs, qs, fm, iflag) => {
      if (iflag.value === 0 && (follows || !table)) table = xs.map(exp);
      first ??= table;
      for (let i = 0; i < nx; i++) fm[i] = table[iflag.value === 0 ? 0 : qs[i] - 1];
    };
    expect(await audit(() => invoke("d01esf", args))).toMatchObject({
      checked: Number(follows),
      findings: [],
    });
    expect(table).toEqual(first);
  }
});

describe("no alarm is false", () => {
  test.each([
    (x) => (exp(x) - 1 - x) / x ** 2,
    (x) => (1 - cos(x)) / x ** 2,
    (x) => (x - Math.sin(x)) / x ** 3,
    (x) => (Math.log(1 + x) - x) / x ** 2,
    (x) => (sqrt(1 + x) - 1 - x / 2) / x ** 2,
    (x) => 1 / x - 1 / (exp(x) - 1),
  ])("on rounding noise near an end, as in %s", async (f) => {
    expect(
      await audit(() => call("d01ajf", { f, a: 0, b: 1, epsabs: 0, epsrel: 1e-10 })),
    ).toMatchObject({ checked: 1, findings: [] });
  });

  test.each(Object.entries(ON_A_LINE))("on random %s", async (_, family) => {
    const draw = seeded(9);
    for (let i = 0; i < 40; i++) {
      const [{ f, exact }, epsrel] = [family(draw), 10 ** -(3 + (i % 8))];
      const report = await audit(() => call("d01ajf", { f, a: 0, b: 1, epsabs: 0, epsrel }));
      if (abs(report.value.result / exact - 1) <= epsrel) expect(alarms(report)).toEqual([]);
    }
    expect.hasAssertions();
  });

  test("on an integrand in single precision, which still gets its verdict", async () => {
    const f = (x) => Math.fround(exp(x));
    expect(
      await audit(() => call("d01ajf", { f, a: 0, b: 1, epsabs: 0, epsrel: 1e-5 })),
    ).toMatchObject({ checked: 1, findings: [] });
  });

  // QUADPACK ends the first with the jump at the wrong place, and the second without seeing the cusp.
  const TRULY_WRONG = { "quadpack.jsonl": ["floor(x+0.4414)*exp(x)", "sqrt(abs(x-0.4695))"] };

  test.each([
    ["quadpack.jsonl", 1],
    ["printed.jsonl", 1],
    ["sphere.jsonl", 6],
    ["cube.jsonl", 9],
  ])("on %s, and nine calls in ten get a verdict", async (name, stride) => {
    const byLine = new Map(
      readCases(referenceFile(name)).cases.map((found) => [found.where, found]),
    );
    const accused = [];
    let [calls, checked] = [0, 0];
    for (const { run, record } of [...byLine.values()].filter((_, i) => i % stride === 0)) {
      const report = await audit(run);
      [calls, checked] = [calls + report.calls, checked + report.checked];
      // NAG prints its smallest Gauss rules too, which are wrong in their third digit.
      if (alarms(report).length > 0 && !(record.n <= 4)) accused.push(record.f);
    }
    expect(accused).toEqual(TRULY_WRONG[name] ?? []);
    expect(checked / calls).toBeGreaterThan(0.9);
  });
});
