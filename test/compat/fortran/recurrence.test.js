import { expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";

const gamma = (x) => (x === 1 ? 1 : x === 0.5 ? Math.sqrt(Math.PI) : (x - 1) * gamma(x - 1));
const list = (n, term) => Array.from({ length: n }, (_, i) => term(i));

test("d01tdf gives Chebyshev's rule of 200 points", () => {
  const { weight, abscis } = call("d01tdf", {
    n: 200,
    a: list(200, (j) => (j ? 2 : 1)),
    b: list(200, () => 0),
    c: list(200, () => 1),
    muzero: Math.PI,
  });
  abscis.forEach((node, i) => {
    expect(node).toBeCloseTo(-Math.cos(((i + 0.5) * Math.PI) / 200), 14);
    expectClose(weight[i], Math.PI / 200, 1e-11);
  });
});

test("d01tef loses nothing of its own: exact moments give the recurrence to rounding", () => {
  // Those of exp(-x) are the factorials, which are doubles up to 22!.
  const { a, b } = call("d01tef", { n: 11, mu: list(23, (i) => gamma(i + 1)) });
  for (let j = 0; j < 10; j++) {
    expectClose(-1 / a[j], j + 1, 1e-15);
    expectClose(-b[j] / a[j], 2 * j + 1, 1e-15);
  }
});

test("d01tef and d01tdf make a rule for the weight -log x", () => {
  const mu = list(11, (i) => (i + 1) ** -2);
  const { a, b, c } = call("d01tef", { n: 5, mu });
  const { weight, abscis } = call("d01tdf", { n: 5, a, b, c, muzero: 1 });
  for (let k = 0; k < 10; k++) {
    expectClose(
      weight.reduce((sum, w, i) => sum + w * abscis[i] ** k, 0),
      mu[k],
      1e-13,
    );
  }
});

/** The moments of the weight 1 on [a, a + 1], rounded from whole numbers. */
const uniformMoments = (a, n) =>
  list(
    2 * n + 1,
    (i) => Number(BigInt(a + 1) ** BigInt(i + 1) - BigInt(a) ** BigInt(i + 1)) / (i + 1),
  );

test.each([
  [0, 13, 9],
  [1, 9, 5],
  [10, 6, 3],
  [100, 4, 2],
  [-3, 9, 5],
])(
  "on [%i, a + 1] d01tef refuses n = %i, names a safe n of at least %i, and that rule is right",
  (from, lost, least) => {
    const { ifail, printed } = call("d01tef", {
      n: lost,
      mu: uniformMoments(from, lost),
      ifail: -1,
    });
    const n = Number(/largest safe n is (\d+)/.exec(printed)[1]);
    expect([ifail, n >= least]).toEqual([2, true]);
    expect(call("d01tef", { n: n + 1, mu: uniformMoments(from, n + 1) }).ifail).toBe(2);

    const { a, b, c } = call("d01tef", { n, mu: uniformMoments(from, n) });
    const exact = call("d01tcf", { itype: 0, a: from, b: from + 1, c: 0, d: 0, n }).abscis;
    call("d01tdf", { n, a, b, c, muzero: 1 }).abscis.forEach((node, i) =>
      expect(node).toBeCloseTo(exact[i], 3),
    );
  },
);

test("d01tdf leaves the Jacobi matrix in b and c", () => {
  // Laguerre's recurrence: the diagonal is 1, 3, 5 and the couplings are 1, 2.
  const { b, c } = call("d01tdf", {
    n: 3,
    a: [-1, -1 / 2, -1 / 3],
    b: [1, 3 / 2, 5 / 3],
    c: [0, 1 / 2, 2 / 3],
    muzero: 1,
  });
  expect([...b, ...c]).toEqual([1, 3, 5, 1, 2, 0].map((entry) => expect.closeTo(entry, 14)));
});

test("orders that would explode are refused at once", () => {
  expect(() => call("d01tdf", { n: 10001, muzero: 1 })).toThrow("n must be at most 10000");
  expect(() => call("d01tef", { n: 1001 })).toThrow("n must be at most 1000");
});

test.each([1, 2, 3, 4, 5, 10, 15, 20, 25])("d01ubf with %i points is exact to its degree", (n) => {
  for (let k = 0; k < 2 * n; k++) {
    expectIntegral(call("d01ubf", { n, f: (x) => x ** k }), gamma((k + 1) / 2) / 2, 1e-14);
  }
});

test.each([
  [0, 1],
  [26, 1],
  [6, 2],
])("d01ubf with n = %i gives NaN and ifail %i", (n, ifail) => {
  expect(call("d01ubf", { n, f: () => 1 })).toMatchObject({ ans: NaN, ifail, evaluations: 0 });
});

test("one point is enough for d01tef and d01tdf, and gives the mean of the weight", () => {
  const { a, b, c, ifail } = call("d01tef", { n: 1, mu: [2, 6, 20] });
  const rule = call("d01tdf", { n: 1, a, b, c, muzero: 2 }, { plain: true });
  expect([ifail, rule.ifail, rule.weight, rule.abscis]).toEqual([0, 0, [2], [3]]);
});
