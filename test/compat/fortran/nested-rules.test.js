import { d01alf, d01daf, ref, withMessages } from "quadrature-d01";
import { describe, expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const { atan, cos, exp, log, PI, sin, sqrt } = Math;
const run = (routine, changes) => call(routine, valid(routine, changes));

describe("d01ahf", () => {
  test.each([
    ["x^-0.8", (x) => x ** -0.8, 5],
    ["(1 - x)^-0.5", (x) => 1 / sqrt(1 - x), 2],
    ["both ends", (x) => 1 / sqrt(x * (1 - x)), PI],
    ["ln x", log, -1],
    ["ln x / sqrt x", (x) => log(x) / sqrt(x), -4],
    ["a peak", (x) => 1e-3 / ((x - 0.37) ** 2 + 1e-6), atan(630) + atan(370)],
    ["a wave", (x) => 2 + cos(111 * x), 2 + sin(111) / 111],
    ["a boundary layer", (x) => exp(-500 * x), 1 / 500],
  ])("meets its tolerance on %s", (_, f, exact) => {
    for (const epsr of [1e-4, 1e-7, 1e-10]) {
      const outputs = run("d01ahf", { f, epsr });
      expectIntegral(outputs, exact, epsr);
      expect([outputs.npts, outputs.relerr <= epsr]).toEqual([outputs.evaluations, true]);
    }
  });

  const spike = (c, p) => [
    (x) => Math.abs(x - c) ** -p,
    (c ** (1 - p) + (1 - c) ** (1 - p)) / (1 - p),
  ];

  // The sums of each look for a while as if they had another limit.
  test.each([
    [
      "a singularity just outside the range",
      (x) => (x + 1e-6) ** -0.5,
      2 * (sqrt(1 + 1e-6) - 1e-3),
    ],
    ["a singularity at 0.123", ...spike(0.123, 0.7)],
    ["a singularity at 0.45", ...spike(0.45, 0.7)],
    ["a strong singularity at 0.37", ...spike(0.37, 0.9)],
    ["a strong singularity at 1/3", ...spike(1 / 3, 0.9)],
  ])("is not misled by %s", (_, f, exact) => {
    expectIntegral(run("d01ahf", { f, epsr: 1e-3 }), exact, 1e-3);
  });

  test("reports success on a strong singularity only if it has met its tolerance", () => {
    const [f, exact] = spike(0.1, 0.9);
    const { ifail, result } = run("d01ahf", { f, epsr: 1e-3 });
    expect(ifail !== 0 || Math.abs(result / exact - 1) <= 1e-3).toBe(true);
  });

  test("says that a divergent integral diverges, long before its budget is spent", () => {
    const { ifail, npts, printed } = run("d01ahf", { f: (x) => x ** -1.1, ifail: -1 });
    expect([ifail, npts < 5000, printed]).toEqual([1, true, expect.stringContaining("diverge")]);
  });

  test("never exceeds nlimit, whose default is 10000", () => {
    for (const nlimit of [1, 2, 3, 6, 7, 14, 15, 40, 100, 1000, 0, -1]) {
      const { ifail, evaluations, result } = run("d01ahf", { f: (x) => 2 + sin(1e5 * x), nlimit });
      expect([ifail, evaluations <= (nlimit > 0 ? nlimit : 10000), result > 0]).toEqual([
        1,
        true,
        true,
      ]);
    }
  });

  test("a budget of 10^9 changes nothing, and an integral of 0 still ends", () => {
    expect(run("d01ahf", { nlimit: 1e9 }).result).toBe(run("d01ahf").result);
    const { result, evaluations } = run("d01ahf", { f: cos, b: 2 * PI, nlimit: 1e9 });
    expect([Math.abs(result) < 1e-14, evaluations < 1000]).toEqual([true, true]);
  });
});

describe("d01arf", () => {
  test("maxrul caps the rules", () => {
    const counts = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map(
      (maxrul) => run("d01arf", { f: (x) => x ** -0.5, maxrul }).n,
    );
    expect(counts).toEqual([1, 3, 7, 15, 31, 63, 127, 255, 511, 511]);
  });

  test("two zero tolerances ask for full accuracy", () => {
    expectIntegral(run("d01arf", { f: exp, relacc: 0, iparm: 0 }), Math.E - 1, 1e-15);
  });

  test.each([
    ["an odd function, on which all rules agree", (x) => sin(5 * x), (x) => -cos(5 * x) / 5, -2, 2],
    ["a reversed range", (x) => 1 / (1 + x * x), atan, 3, -3],
  ])("gives indefinite integrals of %s, from a stored alpha", (_, f, primitive, a, b) => {
    const alpha = JSON.parse(
      JSON.stringify([...run("d01arf", { f, a, b, absacc: 1e-10, relacc: 0 }).alpha]),
    );
    for (const [from, to] of [
      [-2, 0.3],
      [1.5, 0.25],
      [1, 1],
      [a, b],
    ]) {
      const { ifail, ans, evaluations } = run("d01arf", { a: from, b: to, iparm: 2, alpha });
      expect([ifail, evaluations]).toEqual([0, 0]);
      expect(ans).toBeCloseTo(primitive(to) - primitive(from), 9);
    }
    expect(run("d01arf", { a: 0, b: 3.5, iparm: 2, alpha })).toMatchObject({ ifail: 4, ans: 0 });
  });

  test("reads alpha in the layout of version 1", () => {
    // 2 + 3 P1 on [0, 2], which is 3x - 1.
    expectIntegral(
      run("d01arf", { a: 0, b: 1, iparm: 2, alpha: [7401001, 2, 0, 2, 2, 3] }),
      0.5,
      1e-15,
    );
  });

  test("iparm 0 leaves alpha as it is", () => {
    const { alpha } = run("d01arf");
    expect(run("d01arf", { alpha, f: exp, iparm: 0 }).alpha).toEqual(alpha);
  });

  test("a series that never converged gives its warning, and an honest acc, for each part", () => {
    const { alpha, ifail, acc } = run("d01arf", { f: sqrt, maxrul: 4 });
    const part = run("d01arf", { alpha, iparm: 2, b: 0.01 });
    expect([ifail, part.ifail, part.evaluations]).toEqual([1, 1, 0]);
    expect(part.acc).toBeGreaterThanOrEqual(Math.max(acc, Math.abs(part.ans - 0.002 / 3)));
  });

  test("a failed expansion leaves no older series behind", () => {
    const { alpha } = run("d01arf", { f: () => NaN, alpha: run("d01arf").alpha });
    expect(run("d01arf", { iparm: 2, alpha }).ifail).toBe(3);
  });
});

describe("d01daf", () => {
  test("meets its tolerance over a triangle and a curved region", () => {
    expectIntegral(
      run("d01daf", { f: (x, y) => exp(x + y), phi2: (y) => y }),
      (Math.E - 1) ** 2 / 2,
      1e-8,
    );
    expectIntegral(run("d01daf", { f: (x) => x, yb: PI, phi2: sin }), PI / 4, 1e-8);
  });

  test("counts a single inner integral that fails as 10", () => {
    // Only the middle line is rough.
    const f = (x, y) => (y === 0.5 ? 1 + 1e-3 * sin(1e4 * x) : 1);
    const { ifail } = run("d01daf", { f, phi2: () => 1, absacc: 1e-6 });
    expect(Math.floor(ifail / 10)).toBe(1);
  });

  test("passes a limit nothing but y", () => {
    const counts = new Set();
    const phi2 = (...args) => (counts.add(args.length), 1);
    d01daf(
      0,
      1,
      () => 0,
      phi2,
      (x, y) => x + y,
      1e-6,
      ref(),
      ref(),
      ref(0),
    );
    expect([...counts]).toEqual([1]);
  });

  test("names x and y where the integrand is NaN", () => {
    const f = (x, y) => (x === 3 && y === 0.5 ? NaN : 1);
    const { printed } = run("d01daf", { f, phi2: () => 6, ifail: -1 });
    expect(printed).toMatch(/x = 3\b.*y = 0\.5/s);
  });

  test("names y where a limit is NaN", () => {
    const { ifail, result, printed } = run("d01daf", { phi2: () => NaN, ifail: -1 });
    expect([ifail, result, printed]).toEqual([-99, NaN, expect.stringContaining("At y = 0.5.")]);
  });
});

describe("d01gaf", () => {
  const table = (x, f) => call("d01gaf", { n: x.length, x, y: x.map(f) });

  test("is exact for a cubic, and has no error estimate at four points", () => {
    const outputs = table([0, 1, 3, 4], (x) => x ** 3);
    expectIntegral(outputs, 64, 1e-15);
    expect(Math.abs(outputs.er)).toBe(0);
  });

  test.each([
    [[0, 1e-9, 2e-9, 3e-9, 1]],
    [[0, 1e-12, 1e-11, 1e-10, 1e-9, 1]],
    [[-1, -1e-7, -1e-8, -1e-9, 0, 1e-30, 1e-20, 1e-3, 3]],
  ])("adds no rounding of its own to the differences of y = x, at %j", (x) => {
    const outputs = table(x, (point) => point);
    expectIntegral(outputs, (x.at(-1) ** 2 - x[0] ** 2) / 2, 1e-15);
    expect(Math.abs(outputs.er)).toBe(0);
  });

  test("names an infinite end of x", () => {
    expect(() => table([0, 1, 2, Infinity], () => 1)).toThrow("x[3]");
  });

  test("its correction makes it exact for a quartic", () => {
    expectIntegral(
      table([0, 1, 1.5, 3, 3.2, 4, 5], (x) => x ** 4),
      625,
      1e-14,
    );
  });

  test.each([1e-200, 1e200])("does not mind a scale of %d", (scale) => {
    expectClose(
      table(
        [0, 1, 2, 3, 5].map((x) => x * scale),
        (x) => (x / scale) ** 2,
      ).ans,
      (125 / 3) * scale,
      1e-14,
    );
  });

  test.each([4, 5, 6, 7, 8])("is exact for a cubic on %i uneven points, either way", (n) => {
    const x = [0, 0.5, 2, 2.25, 3, 5, 5.5, 7].slice(0, n);
    const exact = x[n - 1] ** 4 / 4 - x[n - 1];
    const cubic = (t) => t ** 3 - 1;
    expectIntegral(table(x, cubic), exact, 1e-14);
    expectIntegral(table(x.toReversed(), cubic), -exact, 1e-14);
  });

  test("its estimate is the true error of the cubics on a quartic", () => {
    // On unit steps they miss t⁴ by -19/30 on each outer interval, and by 11/30 on each of the others.
    const { er } = table([0, 1, 2, 3, 4, 5, 6, 7], (t) => t ** 4);
    expectClose(er, (5 * 11 - 2 * 19) / 30, 1e-12);
  });

  test.each([
    ["one step of 1e-200", [-2, -1, 0, 1e-200, 1, 2, 3, 4], (t) => t * t + t, 30],
    ["the least steps", [0, 1, 2, 3, 5, 6, 9].map((k) => k * 5e-324), () => 2 ** 1000, 9 / 2 ** 74],
    ["a span that overflows", [-1e308, -1, 0, 1, 2, 1e308], () => 0.25, 5e307],
  ])("integrates a table with %s", (_, x, f, exact) => {
    expectIntegral(table(x, f), exact, 1e-14);
  });

  test("keeps full accuracy over many points", () => {
    expectIntegral(
      table(
        Array.from({ length: 200001 }, (_, i) => i / 200000),
        exp,
      ),
      Math.E - 1,
      1e-15,
    );
  });
});

test.each([1, 2, 6, 15, 40])("d01ahf counts up to a NaN at its evaluation number %d", (bad) => {
  let calls = 0;
  const f = (x) => (++calls === bad ? NaN : 1 / (1e-4 + x * x));
  const { ifail, npts } = call("d01ahf", { f, a: 0, b: 1, epsr: 1e-10, nlimit: 0 });
  expect([ifail, npts, calls]).toEqual([-99, bad, bad]);
});

test("d01daf counts and names a single inner integral that fails", () => {
  const ifail = ref(1);
  const f = (x, y) => (y === 0.5 ? 0.5 / sqrt(x) : 1);
  const { messages } = withMessages(() =>
    d01daf(
      0,
      1,
      () => 0,
      () => 1,
      f,
      1e-7,
      ref(),
      ref(),
      ifail,
    ),
  );
  expect(Math.floor(ifail.value / 10)).toBe(1);
  expect(messages[0].text).toContain("1 inner");
});

test.each([0.53, 0.97])(
  "d01alf meets the tolerance at a strong singularity at %d, as d01ahf's page advises",
  (c) => {
    const [result, ifail] = [ref(), ref(1)];
    const f = (x) => Math.abs(x - c) ** -0.9;
    d01alf(f, 0, 1, 1, [c], 0, 1e-9, result, ref(), Array(800), 800, Array(400), 400, ifail);
    expect(ifail.value).toBe(0);
    expect(Math.abs(result.value / (10 * (c ** 0.1 + (1 - c) ** 0.1)) - 1)).toBeLessThan(1e-9);
  },
);
