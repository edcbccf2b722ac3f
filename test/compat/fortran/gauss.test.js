import { d01bax, d01tbf, ref } from "quadrature-d01";
import { describe, expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const { abs, cos, exp, PI, sin, sqrt } = Math;
const factorial = (n) => (n === 0 ? 1 : n * factorial(n - 1));
const beta = (p, q) => (factorial(p - 1) * factorial(q - 1)) / factorial(p + q - 1);
const apply = ({ ifail, weight, abscis }, f) => ({
  ifail,
  result: weight.reduce((sum, w, i) => sum + w * f(abscis[i]), 0),
});

describe("stored rules", () => {
  test.each([
    [0, 3, 1, (x) => x ** 3, -20],
    [3, 1, 2, (x) => x, 0.75 * exp(-2)],
    [3, 1, -2, () => 1, exp(2) / 2],
    [-3, 1, -2, (x) => exp(2 * x), exp(2) / 2],
    [4, 3, 2, (x) => x, 3 * sqrt(PI / 2)],
    [-5, 1, 2, (x) => (x + 2) ** -3, 1 / 18],
    [-5, -3, 1, (x) => (x + 1) ** -4, 1 / 24],
  ])("key %i with a = %d and b = %d has its closed form", (key, a, b, f, exact) => {
    expectIntegral(call("d01uaf", { key, a, b, n: 4, f }), exact, 1e-14);
    expectIntegral(apply(call("d01tbf", { key, a, b, n: 4 }), f), exact, 1e-14);
  });

  test("adjusted weights neither overflow nor underflow on the way", () => {
    expectIntegral(
      call("d01uaf", { key: -3, a: 5000, b: 1, n: 64, f: (x) => exp(5000 - x) }),
      1,
      1e-12,
    );
    expectIntegral(
      call("d01uaf", { key: -4, a: 0, b: 1e300, n: 64, f: (x) => exp(-1e300 * x * x) }),
      sqrt(PI) * 1e-150,
      1e-13,
    );
  });

  test("normal weights are finite where only their factor overflows", () => {
    expectIntegral(
      call("d01uaf", { key: 3, a: -0.00712, b: 1e5, n: 8, f: () => 1 }),
      exp(712 - Math.log(1e5)),
      1e-12,
    );
  });

  test("an order that is not stored falls back to the next smaller, and zeroes the surplus", () => {
    const fallback = call("d01tbf", valid("d01tbf", { n: 7 }));
    const { weight, abscis } = call("d01tbf", valid("d01tbf", { n: 6 }));
    expect([[...fallback.weight], [...fallback.abscis]]).toEqual([
      [...weight, 0],
      [...abscis, 0],
    ]);
    expect(call("d01uaf", valid("d01uaf", { n: 1000 }))).toMatchObject({
      ifail: 1,
      evaluations: 64,
    });
  });

  test("weights that underflow are 0, and the rest still give the integral", () => {
    const inputs = { key: 3, a: 600, b: 1, n: 64, f: () => 1 };
    expect(call("d01tbf", inputs).weight.at(-1)).toBe(0);
    expectClose(call("d01uaf", inputs).result, exp(-600), 1e-13);
  });

  test("a rule can be written into a column of a matrix", () => {
    const [weight, abscis] = [new Float64Array(6), new Float64Array(6)];
    d01tbf(0, -1, 1, 2, weight.subarray(2), abscis.subarray(2), ref());
    expect([...weight]).toEqual([0, 0, 1, 1, 0, 0]);
  });

  test("a selector can be called, and d01bbf knows two itypes", () => {
    const [weight, abscis] = [[0], [0]];
    d01bax(0, 1, 0, 1, weight, abscis, ref());
    expect([weight, abscis]).toEqual([[1], [1]]);
    expect(() => call("d01bbf", { key: 3, itype: 2, a: 0, b: 1, n: 1 })).toThrow(RangeError);
  });
});

describe("computed rules", () => {
  const WEIGHTS = [
    // itype, a, b, c, d, the weight function, a basis function of degree k, and its integral
    [0, 1, 3, 0, 0, () => 1, (x, k) => (x - 1) ** k, (k) => 2 ** (k + 1) / (k + 1)],
    [
      1,
      1,
      3,
      2,
      1,
      (x) => (3 - x) ** 2 * (x - 1),
      (x, k) => (x - 1) ** k,
      (k) => 2 ** (k + 4) * beta(3, k + 2),
    ],
    [
      2,
      -1,
      3,
      0.5,
      0,
      (x) => sqrt(abs(x - 1)),
      (x, k) => 1 + (x - 1) ** k,
      (k) => 2 ** 2.5 / 1.5 + (k % 2 ? 0 : 2 ** (k + 2.5) / (k + 1.5)),
    ],
    [
      3,
      1,
      2,
      1,
      0,
      (x) => (x - 1) * exp(-2 * x),
      (x, k) => (x - 1) ** k,
      (k) => (exp(-2) * factorial(k + 1)) / 2 ** (k + 2),
    ],
    [
      3,
      1,
      -2,
      1,
      0,
      (x) => (1 - x) * exp(2 * x),
      (x, k) => (1 - x) ** k,
      (k) => (exp(2) * factorial(k + 1)) / 2 ** (k + 2),
    ],
    [
      4,
      1,
      2,
      1,
      0,
      (x) => abs(x - 1) * exp(-2 * (x - 1) ** 2),
      (x, k) => 1 + (x - 1) ** k,
      (k) => 0.5 + (k % 2 ? 0 : factorial(k / 2) / 2 ** (k / 2 + 1)),
    ],
    [
      5,
      1,
      2,
      1,
      4,
      (x) => (x - 1) / (x + 2) ** 4,
      (x, k) => (x + 2) ** -k,
      (k) => 3 ** (-2 - k) * beta(2, 2 + k),
    ],
    [
      5,
      -5,
      2,
      1,
      4,
      (x) => (-5 - x) / (x + 2) ** 4,
      (x, k) => (-x - 2) ** -k,
      (k) => 3 ** (-2 - k) * beta(2, 2 + k),
    ],
  ];

  test.each(WEIGHTS)(
    "itype ±%i with a = %d and b = %d is exact to degree 2n - 1",
    (itype, a, b, c, d, omega, basis, integral) => {
      for (const n of [1, 2, 5, 8]) {
        const [normal, adjusted] = [itype, -itype].map((signed) =>
          call("d01bcf", { itype: signed, a, b, c, d, n }),
        );
        for (let k = 0; k < 2 * n; k++) {
          expectIntegral(
            apply(normal, (x) => basis(x, k)),
            integral(k),
            1e-12,
          );
          if (n % 2 === 0) {
            expectIntegral(
              apply(adjusted, (x) => omega(x) * basis(x, k)),
              integral(k),
              1e-12,
            );
          }
        }
        const direction = itype % 2 === 1 && itype > 1 ? Math.sign(itype === 3 ? b : a + b) : 1;
        expect([...normal.abscis]).toEqual([...normal.abscis].sort((x, y) => direction * (x - y)));
      }
    },
  );

  test.each([
    [0, -1, true],
    [3, 0, false],
    [-3, 0, false],
    [4, 0, true],
    [-4, 0, true],
  ])("itype %i agrees with the stored rule of 64 points", (itype, a, isReversed) => {
    const computed = call("d01tcf", { itype, a, b: 1, c: 0, d: 0, n: 64 });
    const stored = call("d01tbf", { key: itype, a, b: 1, n: 64 });
    for (const name of ["abscis", "weight"]) {
      (isReversed ? stored[name].toReversed() : stored[name]).forEach((value, i) =>
        expectClose(computed[name][i], value, 2e-13),
      );
    }
  });

  test.each([
    ["adjusted Laguerre", { itype: -3, a: 0, b: 1, c: 0, d: 0, n: 200 }, (x) => exp(-x), 1],
    [
      "adjusted Hermite",
      { itype: -4, a: 0, b: 1, c: 0, d: 0, n: 1001 },
      (x) => exp(-x * x),
      sqrt(PI),
    ],
    [
      "Legendre",
      { itype: 0, a: -1, b: 1, c: 0, d: 0, n: 1000 },
      (x) => 1 + cos(900 * x),
      2 + sin(900) / 450,
    ],
    [
      "Legendre, near its ends",
      { itype: 0, a: -1, b: 1, c: 0, d: 0, n: 2500 },
      (x) => x ** 1000,
      2 / 1001,
    ],
    ["Chebyshev", { itype: 1, a: -1, b: 1, c: -0.5, d: -0.5, n: 700 }, (x) => x * x, PI / 2],
  ])("%s holds 1e-13 at high order", (_, inputs, f, exact) => {
    expectIntegral(apply(call("d01bcf", inputs), f), exact, 1e-13);
  });

  test.each([17, 64, 1001, 100_000])(
    "Chebyshev's rules of %i points have their small nodes and weights to relative accuracy",
    (n) => {
      const bound = 4e-15 * sqrt(n);
      const { abscis, weight } = call("d01tcf", { itype: 1, a: 0, b: 1, c: 0.5, d: 0.5, n });
      for (let i = 0; i < n; i += Math.ceil(i / 50) || 1) {
        const [angle, nearer] = [i + 1, Math.min(i + 1, n - i)].map((k) => (k * PI) / (n + 1));
        expectClose(abscis[i], sin(angle / 2) ** 2, 4e-15);
        expectClose(weight[i], (PI / 4 / (n + 1)) * sin(nearer) ** 2, bound);
      }
    },
  );

  test.each(WEIGHTS)(
    "itype %i with a = %d and b = %d has its low moments at high orders",
    (itype, a, b, c, d, _, basis, integral) => {
      for (const n of [32, 33, 100, 101, 20_001]) {
        const rule = call("d01tcf", { itype, a, b, c, d, n });
        for (const k of [0, 1, 2, 7]) {
          expectClose(apply(rule, (x) => basis(x, k)).result, integral(k), 1e-12);
        }
      }
    },
  );

  test.each([
    [-1 + 1e-12, 3],
    [60, -0.9],
    [45, 50],
    [0, 98],
  ])("the exponents %d and %d give the mean and the variance of their beta law", (c, d) => {
    const rule = call("d01tcf", { itype: 1, a: 0, b: 1, c, d, n: 100 });
    const [mass, first, second] = [0, 1, 2].map((k) => apply(rule, (x) => x ** k).result);
    const [p, sum] = [d + 1, c + 1 + (d + 1)];
    expectClose(first / mass, p / sum, 1e-13);
    expectClose(second / mass, (p * (p + 1)) / (sum * (sum + 1)), 1e-13);
  });

  test("large Jacobi exponents give finite weights", () => {
    let exact = 2;
    for (let k = 1; k <= 2000; k++) exact *= (2 * k) / (2 * k + 1);
    expectIntegral(
      apply(call("d01bcf", { itype: 1, a: -1, b: 1, c: 2000, d: 2000, n: 40 }), () => 1),
      exact,
      1e-12,
    );
  });

  test("an order above the limit is refused", () => {
    expect(() => call("d01bcf", valid("d01bcf", { n: 1e6 + 1 }))).toThrow(
      /n must be at most 1000000/,
    );
    expect(() => call("d01bcf", valid("d01bcf", { n: 10001, c: 1e9 }))).toThrow(
      /n must be at most 10000,/,
    );
  });
});

test("d01fbf refuses an empty rule and a NaN weight", () => {
  expect(() => call("d01fbf", valid("d01fbf", { nptvec: [2, 0] }))).toThrow(/nptvec\[1\]/);
  expect(() => call("d01fbf", valid("d01fbf", { weight: [1, NaN, 1] }))).toThrow(/weight\[1\]/);
});

test("a rational weight needs a + b to differ from 0, and a may equal b", () => {
  const ifailOf = (b) => call("d01tcf", { itype: 5, a: 1, b, c: 0, d: 3, n: 4, ifail: 1 }).ifail;
  expect([1, -1].map(ifailOf)).toEqual([0, 3]);
});

test("d01tcf keeps the moments of a large rule with a large exponent", () => {
  const c = 12000;
  const rule = call("d01tcf", { itype: -3, a: 0, b: 1, c, d: 0, n: 10000 });
  // The density of the gamma distribution, relative to that at its mode.
  const density = (x) => exp(c * Math.log(x / c) + c - x);
  const mass = apply(rule, density).result;
  expectClose(apply(rule, (x) => x * density(x)).result / mass, c + 1, 1e-11);
  expectClose(mass, sqrt(2 * PI * c) * (1 + 1 / (12 * c) + 1 / (288 * c * c)), 1e-9);
});

test("the rational rule of d01tcf takes any d above c + 1", () => {
  // The weights add up to the integral of (x + 1)^-1.5 from 0 to infinity.
  const rule = call("d01tcf", { itype: 5, a: 0, b: 1, c: 0, d: 1.5, n: 1 });
  expectIntegral(
    apply(rule, () => 1),
    2,
    1e-14,
  );
});

test.each(["c", "d"])("d01tcf refuses over 10,000 points if %s is above a million", (name) => {
  const inputs = { itype: 1, a: 0, b: 1, c: 0, d: 0, n: 10_001, [name]: 1e6 + 1 };
  expect(() => call("d01tcf", inputs)).toThrow("n must be at most 10000");
});
