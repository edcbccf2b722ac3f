// The audit's verdict must not depend on the units of a problem, and its cost must be bounded for any.
import { audit } from "quadrature-d01/audit";
import { d01aj, d01al, d01am, d01ba, d01bc, d01rg } from "quadrature-d01/toolbox";
import { describe, expect, test, vi } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { pick, seeded } from "../../../support/families.js";
import { valid } from "../../../support/valid.js";

const { abs, cos, exp, log, PI, sin, sqrt } = Math;
vi.spyOn(console, "error").mockImplementation(() => {});

/** Each has the integral 1 from 0 to infinity. */
const SHAPES = {
  decay: (u) => exp(-u),
  hydrogen: (u) => 4 * u * u * exp(-2 * u),
  Maxwellian: (u) => 2 * sqrt(u / PI) * exp(-u),
  Gaussian: (u) => (2 / sqrt(PI)) * exp(-u * u),
  ringing: (u) => 2 * exp(-u) * cos(u),
  pulse: (u) => (u < 1 ? 1 : 0),
  parabola: (u) => (u < 1 ? 1.5 * (1 - u * u) : 0),
};

/** Each returns the outputs and the integral, for a function of the distance with the integral 1. */
const PLACES = [
  (f, length) => [d01aj(f, 0, length, 0, 1e-8), 1],
  (f, length) => [d01aj((x) => f(-x) + 1 / length, -length, 0, 0, 1e-8), 2],
  (f, length) => [d01aj((x) => f(abs(x)), -length, 1.7 * length, 0, 1e-8), 2],
  (f, length) => [d01al((x) => f(abs(x)), -length, length, [0], 0, 1e-8), 2],
  (f) => [d01am(f, 0, 1, 0, 1e-8), 1],
  (f) => [d01am((x) => f(abs(x)), 0, 2, 0, 1e-8), 2],
];

async function outcomeOf(solve) {
  const { value, findings, checked } = await audit(() => {
    try {
      return solve();
    } catch {
      return [[NaN, 1], NaN];
    }
  });
  const [outputs, exact] = value;
  const [finding] = findings;
  if (outputs.at(-1) !== 0) return "warned";
  if (abs(outputs[0] / exact - 1) < 1e-8) {
    return finding ? "false alarm" : checked ? "right" : "unchecked";
  }
  if (abs(outputs[0] / exact - 1) < 1e-6) return "marginal";
  if (finding?.verdict !== "wrong") return "missed";
  return abs(finding.found - exact) <= finding.foundError + 1e-14 ? "found" : "false error bar";
}

describe("a feature at a physical scale", () => {
  test.each(Object.entries(SHAPES))("is found, as a %s", async (_, shape) => {
    const draw = seeded(11);
    const outcomes = [];
    for (let i = 0; i < 60; i++) {
      const width = 10 ** draw(-35, 30);
      const length = Math.max(10 ** draw(-30, 30), width * 10 ** draw(3, 30));
      outcomes.push(
        await outcomeOf(() => pick(draw, PLACES)((x) => shape(x / width) / width, length)),
      );
    }
    expect(outcomes.filter((outcome) => /false|missed/.test(outcome))).toEqual([]);
    expect(outcomes.filter((outcome) => outcome === "found").length).toBeGreaterThan(20);
  });

  test.each([1e-5, 1e-8, 1e-10])(
    "is found at an end or a break-point that is not 0, with a width of %d of it",
    async (share) => {
      for (const at of [3e-25, 1, 7e20]) {
        for (const shape of [SHAPES.decay, SHAPES.pulse]) {
          const f = (x) => shape(abs(x - at) / (share * at)) / (share * at);
          for (const solve of [
            () => d01aj(f, at, 9 * at, 0, 1e-6),
            () => d01al(f, 0, 3 * at, [at], 0, 1e-6),
          ]) {
            expect((await audit(solve)).findings, `${at} ${shape}`).toMatchObject([
              { verdict: expect.stringMatching(/wrong|warned/) },
            ]);
          }
        }
      }
    },
  );

  test("has the same verdict in any unit of x and of f", async () => {
    for (const [share, verdict] of [
      [0.02, "right"],
      [1e-7, "found"],
    ]) {
      for (const x of [1e-28, 1e-9, 1, 1e30]) {
        for (const size of [1e-30, 1, 1e30]) {
          const f = (t) => (size * exp(-t / (share * x))) / (share * x);
          expect(await outcomeOf(() => [d01aj(f, 0, x, 0, 1e-8), size])).toBe(verdict);
        }
      }
    }
  });
});

test.each([
  (x) => log(1 + x) / x ** 1.5,
  (x) => (exp(x) - 1) / x ** 1.7,
  (x) => (exp(x) - 1 - x) / (x * x),
  (x) => (sqrt(1 + x) - 1 - x / 2) / (x * x),
  (x) => (1 - cos(x)) / x ** 2.5,
  (x) => 1 / x - 1 / (exp(x) - 1),
  (x) => (sin(x) - x * cos(x)) / x ** 3,
  (x) => exp(-1 / x) / x ** 9,
  (x) => x ** -0.95 * log(x),
])("cancellation near 0 is not taken for a feature in %s", async (f) => {
  const { findings } = await audit(() =>
    [1e-4, 1e-7, 1e-10].map((tolerance) => d01aj(f, 0, 1, 0, tolerance)),
  );
  expect(findings.filter(({ verdict }) => verdict !== "warned")).toEqual([]);
});

test("hostile limits end within the budget", async () => {
  const limits = [0, 5e-324, 1e-320, 3e-308, 1e-289, 1, 1 + 2 ** -52, 1e289, 1.7e308].flatMap(
    (x) => [x, -x],
  );
  const draw = seeded(2);
  for (const routine of [
    "d01ajf",
    "d01alf",
    "d01amf",
    "d01anf",
    "d01apf",
    "d01aqf",
    "d01asf",
    "d01ahf",
    "d01rgf",
    "d01raf",
    "d01uaf",
    "d01daf",
  ]) {
    for (let i = 0; i < (routine === "d01daf" ? 8 : 60); i++) {
      const [a, b, c] = [pick(draw, limits), pick(draw, limits), pick(draw, limits)];
      let count = 0;
      const shape = pick(draw, [() => 1, sin, () => draw(), (x) => 1e300 / x]);
      const f = (x) => (count++, shape(x));
      const inputs = valid(routine, {
        f,
        a,
        b,
        c,
        ya: a,
        yb: b,
        bound: a,
        omega: c,
        points: [a / 2 + b / 2],
      });
      await audit(() => call(routine, inputs)).then(
        (report) => expect(report.toHtml(), routine).not.toMatch(/="[^"]*(NaN|Infinity)/),
        (thrown) => expect(thrown.stack, routine).toMatch(/^\w+: d01/),
      );
      expect(count).toBeLessThan(routine === "d01daf" ? 3.1e6 : 1e6);
    }
  }
  expect(
    (await audit(() => d01aj(() => 1, -1e-320, 1e-320, 0, 1e-8))).uncheckedSites,
  ).toMatchObject([{ reason: expect.stringContaining("too short") }]);
});

test("nested integrals cost a bounded multiple of the run, and each level is checked", async () => {
  let count = 0;
  const quad = (f) => d01aj(f, 0, 1, 0, 1e-8)[0];
  const main = () =>
    Array.from({ length: 20 }, (_, k) =>
      quad((x) => quad((y) => quad((z) => (count++, exp(-x * y * z * (1 + k / 20)))))),
    );
  main();
  const plain = count;
  const { uncheckedSites } = await audit(main);
  expect([count < 7 * plain + 2.6e6, uncheckedSites]).toEqual([true, []]);
});

test("a site that is not checked is listed, and the summary says so", async () => {
  const report = await audit(() => {
    d01aj(exp, 0, 1, 0, 1e-8);
    for (let i = 0; i < 3; i++) d01bc(0, 0, 1, 0, 0, 8);
  });
  expect(report.uncheckedSites).toMatchObject([
    {
      routine: "d01bc",
      site: expect.stringMatching(/scales\.slow\.test\.js:\d+$/),
      reason: expect.stringContaining("sums itself"),
    },
  ]);
  expect(String(report)).toMatch(/audit is incomplete[^]*UNCHECKED: d01bc/);
  expect(String(report) + report.toHtml()).not.toContain("nothing found");
});

test("a range that d01rgf takes for empty is found wrong", async () => {
  const f = (x, nx, iflag, user) => [x.map((t) => 1e16 * exp(-1e16 * t)), iflag, user];
  expect((await audit(() => d01rg(0, 5e-16, f, 0, 1e-8))).findings).toMatchObject([
    {
      verdict: "wrong",
      claimed: 0,
      found: expect.closeTo(1 - exp(-5), 9),
      advice: expect.stringContaining("Rescale"),
    },
  ]);
});

test.each([1, 7.3, 100])("a tail like sin(%d x) / x is sent to d01asf", async (k) => {
  for (const tolerance of [0.3, 1e-6]) {
    const { findings } = await audit(() =>
      call(
        "d01amf",
        valid("d01amf", { f: (x) => sin(k * x) / x, bound: 0, inf: 1, epsabs: tolerance }),
      ),
    );
    expect(findings[0].advice).toContain("use d01asf");
  }
});

test("the plot of a Gauss rule marks no part as missed", async () => {
  const html = (await audit(() => d01ba("d01baz", 0, 1, 4, sqrt))).toHtml();
  expect([html.includes('class="integrand"'), html.includes("<polygon")]).toEqual([true, false]);
});
