// Where the method is the library's own, ifail 0 must be true.
import { describe, expect, test } from "vitest";
import { call } from "../../build/compat/tools/verify/call.js";
import { expectIntegral } from "../support/close.js";
import {
  HARD_TO_EXTRAPOLATE,
  IN_A_BALL,
  IN_A_SQUARE,
  ON_A_LINE,
  rates,
} from "../support/families.js";
import { valid } from "../support/valid.js";

const { abs, cos, exp, hypot, PI, sqrt } = Math;
const run = (routine, changes) => call(routine, valid(routine, changes));
const WIDE = { a: -6, b: 6, relacc: 0 };

describe("samples that have seen nothing, or have seen it by chance", () => {
  test.each([2, 3, 4])("d01jaf finds a harmonic near the centre of %i dimensions", (ndim) => {
    const f = (x) =>
      (x[0] ** 4 - 6 * x[0] ** 2 * x[1] ** 2 + x[1] ** 4) ** 2 * exp(-(hypot(...x) ** 2));
    expectIntegral(run("d01jaf", { f, ndim, radius: 8 }), 12 * PI ** (ndim / 2), 1e-4);
  });

  test("d01jaf finds a small core in a huge ball, and ends on an integrand that is 0", () => {
    const f = (x) => exp(-hypot(...x)) / hypot(...x);
    expectIntegral(run("d01jaf", { f, ndim: 3, radius: 1e6, method: 6 }), 4 * PI, 1e-4);
    expect(run("d01jaf", { f: () => 0 })).toMatchObject({ ifail: 0, result: 0 });
  });

  test("d01arf and d01daf look between faint values", () => {
    expectIntegral(
      run("d01arf", { ...WIDE, f: (x) => x * x * exp(-x * x), absacc: 1e-5, iparm: 0 }),
      sqrt(PI) / 2,
      1e-5,
    );
    const { alpha } = run("d01arf", { ...WIDE, f: (x) => x * exp(-x * x), absacc: 1e-8 });
    expectIntegral(run("d01arf", { a: 0, b: 6, iparm: 2, alpha }), 0.5, 2e-8);
    const square = { ya: -6, yb: 6, phi1: () => -6, phi2: () => 6, absacc: 1e-6 };
    expectIntegral(
      run("d01daf", { ...square, f: (x, y) => x * x * exp(-x * x - y * y) }),
      PI / 2,
      1e-6,
    );
  });

  test.each(["d01ahf", "d01arf", "d01daf"])(
    "%s accepts an integrand that is 0 in the end",
    (routine) => {
      expect(run(routine, { f: () => 0 })).toMatchObject({ ifail: 0, result: 0 });
    },
  );

  test("one chance agreement is not accepted", () => {
    const pole = { f: (x) => abs(x - 1 / 3) ** -0.5, epsr: 1e-3, relacc: 1e-3, iparm: 0 };
    expectIntegral(run("d01ahf", pole), 2 * (sqrt(1 / 3) + sqrt(2 / 3)), 1e-3);
    expectIntegral(run("d01ahf", { ...pole, epsr: 1e-10 }), 2 * (sqrt(1 / 3) + sqrt(2 / 3)), 1e-10);
    expect(run("d01arf", pole).ifail).toBe(1);
    expect(run("d01ahf", { f: (x) => x * x, a: -1, nlimit: 2 }).ifail).toBe(1);
  });
});

describe("d01arf with iparm 2", () => {
  test("repeats the warning of a series that never converged", () => {
    const { alpha } = run("d01arf", { f: (x) => cos(2000 * x) });
    const inFirstLayout = [7401001, 384, 0, 1, ...alpha.slice(6)];
    for (const stored of [alpha, inFirstLayout]) {
      const { ifail, acc } = run("d01arf", { b: 0.5, iparm: 2, alpha: stored });
      expect([ifail, acc > 0]).toEqual([1, true]);
    }
  });

  test("refuses an alpha with any one element overwritten", () => {
    const { alpha } = run("d01arf");
    const exits = Array.from(
      alpha,
      (value, i) => run("d01arf", { iparm: 2, alpha: alpha.with(i, value + 1) }).ifail,
    );
    expect(new Set(exits)).toEqual(new Set([3]));
  });
});

describe("on random families", () => {
  test.each(Object.entries(IN_A_BALL))("d01jaf is right on all %s", (_, family) => {
    expect(rates("d01jaf", family, 60)).toMatchObject({ wrong: 0, right: 1 });
  });

  test.each([
    ["d01arf", ON_A_LINE.gaussians, 1000, 0.99],
    ["d01arf", ON_A_LINE["raised gaussians"], 1000, 0.99],
    ["d01daf", IN_A_SQUARE.gaussians, 200, 0.95],
  ])(
    "%s misses at most one narrow Gaussian in a hundred, case %#",
    (routine, family, draws, leastRight) => {
      const { wrong, right } = rates(routine, family, draws);
      expect(wrong).toBeLessThanOrEqual(0.01);
      expect(right).toBeGreaterThanOrEqual(leastRight);
    },
  );

  test.each(["jumps", "kinks", "peaks", "singularities"])("d01rgf is never wrong on %s", (name) => {
    const { wrong, right } = rates("d01rgf", ON_A_LINE[name], 400);
    expect(wrong).toBe(0);
    expect(right).toBeGreaterThan(name === "singularities" ? 0.6 : 0.99);
  });

  // Its local estimate is QUADPACK's, so it shares the blind spots of d01ajf at jumps and kinks.
  test.each(["peaks", "ends", "waves", "gaussians"])("d01raf is right on all %s", (name) => {
    expect(rates("d01raf", ON_A_LINE[name], 80).right).toBe(1);
  });

  test.each(Object.entries(ON_A_LINE))("d01ahf does as well as d01ajf on %s", (_, family) => {
    const [ours, quadpack] = ["d01ahf", "d01ajf"].map((routine) => rates(routine, family, 400));
    expect(ours.wrong).toBeLessThanOrEqual(quadpack.wrong);
    expect(ours.right).toBeGreaterThanOrEqual(quadpack.right - 0.01);
  });
});

describe("sums that mislead an extrapolation", () => {
  test.each([1e4, 1e5, 1e7, 1e9])("d01raf is right or warns on x^-1.5 over [1, %d]", (b) => {
    const problem = { f: (x) => x ** -1.5, a: 1, b, ni: 1 };
    const exact = 2 - 2 / sqrt(b);
    const { ifail, result } = call("d01raf", { ...problem, options: [] });
    expect(ifail !== 0 || abs(result - exact) < 1e-7).toBe(true);
    expectIntegral(
      call("d01raf", {
        ...problem,
        options: ["Relative Interval Minimum = 0", "Maximum Subdivisions = 100"],
      }),
      exact,
      1e-8,
    );
  });

  test.each(["d01raf", "d01ahf"])(
    "%s is seldom wrong on long ranges, and still extrapolates at an end",
    (routine) => {
      expect(rates(routine, HARD_TO_EXTRAPOLATE["long ranges"], 400).wrong).toBeLessThanOrEqual(
        0.01,
      );
      expect(
        rates(routine, HARD_TO_EXTRAPOLATE["powers and logarithms"], 400).right,
      ).toBeGreaterThanOrEqual(0.99);
    },
  );

  test("d01ahf does not call a logarithm divergent", () => {
    const g = (L) => (1 + L) * (1 + 0.5 / (1 + 4 * (L - 4) ** 2));
    expectIntegral(run("d01ahf", { f: (x) => g(-Math.log(1 - x)), epsr: 1e-3 }), 2.0904108, 1e-3);
    const { falseWarnings, wrong } = rates("d01ahf", HARD_TO_EXTRAPOLATE.logarithms, 2000, 2);
    expect(falseWarnings).toBeLessThanOrEqual(0.001);
    expect(wrong).toBeLessThanOrEqual(0.01);
  });

  test.each([(x) => x ** -1.5, (x) => (1 - x) ** -1.5, (x) => x ** -4])(
    "but still warns of %s",
    (f) => {
      expect(run("d01ahf", { f, epsr: 1e-3 }).ifail).toBe(1);
    },
  );
});
