import { d01uaf, NagFailure, nagf_quad_dim1_gauss_vec, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { E, exp, log, PI, sqrt } = Math;
const UNSET = -777;

/** The subroutine F(X, NX, FV, …) for a function. */
const vector = (g) => (x, nx, fv) => {
  for (let i = 0; i < nx; i++) fv[i] = g(x[i]);
};
const one = vector(() => 1);

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let dinest, ifail;
beforeEach(() => {
  [dinest, ifail] = [ref(UNSET), ref(1)];
  stderr.mockClear();
});

test.each([
  [0, 0, 1, (x) => 4 / (1 + x * x), "3.14754 3.14161 3.14159 3.14159 3.14159 3.14159"],
  [-5, 2, 0, (x) => 1 / (x * x * log(x)), "0.37989 0.37910 0.37876 0.37869 0.37867 0.37867"],
  [-3, 2, 1, (x) => exp(-x) / x, "0.04833 0.04887 0.04890 0.04890 0.04890 0.04890"],
  [3, 2, 1, (x) => 1 / x, "0.04833 0.04887 0.04890 0.04890 0.04890 0.04890"],
  [
    -4,
    -1,
    3,
    (x) => exp(-3 * x * x - 4 * x - 1),
    "1.38381 1.42803 1.42817 1.42817 1.42817 1.42817",
  ],
  [4, -1, 3, (x) => exp(2 * x + 2), "1.38381 1.42803 1.42817 1.42817 1.42817 1.42817"],
])("d01uaf gives NAG's printed results for key %i", (key, a, b, g, figures) => {
  const found = [2, 4, 8, 16, 32, 64].map((n) => {
    d01uaf(key, a, b, n, vector(g), dinest, null, null, ref(0));
    return dinest.value.toFixed(5);
  });
  expect(found.join(" ")).toBe(figures);
});

test("d01uaf has its long name", () => {
  expect(nagf_quad_dim1_gauss_vec).toBe(d01uaf);
});

test.each([
  // key, a, b, the range, then an integrand of the highest degree for two points, and its integral.
  [0, 1, 3, "from a to b", (x) => x ** 3, 20],
  [0, 3, 1, "from a down to b", (x) => x ** 3, -20],
  [3, 1, 2, "above a, with the weight exp(-bx)", (x) => (x - 1) ** 3, 0.375 / E ** 2],
  [3, 1, -2, "below a, with the weight exp(-bx)", (x) => (1 - x) ** 3, 0.375 * E ** 2],
  [-3, 1, 2, "above a", (x) => (x - 1) ** 3 * exp(-2 * x), 0.375 / E ** 2],
  [-3, 1, -2, "below a", (x) => (1 - x) ** 3 * exp(2 * x), 0.375 * E ** 2],
  [4, 1, 4, "everywhere, with the weight exp(-b(x - a)²)", (x) => x ** 3, (11 / 16) * sqrt(PI)],
  [-4, 1, 4, "everywhere", (x) => x ** 3 * exp(-4 * (x - 1) ** 2), (11 / 16) * sqrt(PI)],
  [-5, -1, 3, "above a", (x) => (x + 3) ** -5, 1 / 64],
  [-5, -3, 1, "below a", (x) => -((x + 1) ** -5), 1 / 64],
])("d01uaf, with key %i, a %d and b %d, integrates %s", (key, a, b, _, g, exact) => {
  d01uaf(key, a, b, 2, vector(g), dinest, null, null, ifail);
  expect(ifail.value).toBe(0);
  expect(dinest.value / exact).toBeCloseTo(1, 14);
});

test.each([1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48, 64])(
  "d01uaf has a rule of %i points, which is exact to degree 2n - 1",
  (n) => {
    const g = vi.fn((x) => 2 * n * x ** (2 * n - 1));
    d01uaf(0, 0, 1, n, vector(g), dinest, null, null, ifail);
    expect([ifail.value, g.mock.calls.length]).toEqual([0, n]);
    expect(dinest.value).toBeCloseTo(1, 13);
  },
);

test("d01uaf calls f with x, nx, fv, an iflag of 0, and the caller's own iuser and ruser", () => {
  const [iuser, ruser] = [[2], [6]];
  const seen = [];
  const f = (x, nx, fv, iflag, ius, rus) => {
    seen.push([x.length, nx, fv.length, iflag.value, ius === iuser, rus === ruser]);
    for (let i = 0; i < nx; i++) fv[i] = rus[0] * x[i] ** ius[0];
  };
  d01uaf(0, 0, 1, 4, f, dinest, iuser, ruser, ifail);
  expect(seen).toEqual([[4, 4, 4, 0, true, true]]);
  expect(dinest.value).toBeCloseTo(2, 14);
});

test.each([
  [7, 6],
  [63, 48],
  [65, 64],
])("d01uaf, asked for %i points, gives ifail 1 and uses %i", (n, used) => {
  const g = vi.fn((x) => 12 * x ** 11);
  d01uaf(0, 0, 1, n, vector(g), dinest, null, null, ifail);
  expect([ifail.value, g.mock.calls.length]).toEqual([1, used]);
  expect(dinest.value).toBeCloseTo(1, 14);
});

test("d01uaf gives ifail 2 and a usable result when some normal weights underflow", () => {
  d01uaf(3, 600, 1, 64, one, dinest, null, null, ifail);
  expect(ifail.value).toBe(2);
  expect(dinest.value / exp(-600)).toBeCloseTo(1, 13);
});

test("d01uaf gives ifail 3 when every weight is 0", () => {
  d01uaf(3, 800, 1, 8, one, dinest, null, null, ifail);
  expect([ifail.value, dinest.value]).toEqual([3, 0]);
});

test.each([
  // The mistake, ifail, then key, a, b, n.
  ["key = 1", 11, 1, 0, 1, 4],
  ["key = 5", 11, 5, 0, 1, 4],
  ["key = -6", 11, -6, 0, 1, 4],
  ["b = 0 for key 3", 12, 3, 1, 0, 4],
  ["b = 0 for key -3", 12, -3, 1, 0, 4],
  ["b = 0 for key 4", 12, 4, 1, 0, 4],
  ["b < 0 for key -4", 12, -4, 1, -1, 4],
  ["a + b = 0 for key -5", 12, -5, 2, -2, 4],
  ["n = 0", 14, 0, 0, 1, 0],
])("d01uaf refuses %s with ifail %i", (_, code, key, a, b, n) => {
  const f = vi.fn(one);
  d01uaf(key, a, b, n, f, dinest, null, null, ifail);
  expect([ifail.value, dinest.value, f.mock.calls.length]).toEqual([code, 0, 0]);
});

test("d01uaf gives ifail -1 when f sets iflag below 0", () => {
  const f = (x, nx, fv, iflag) => void (iflag.value = -5);
  d01uaf(0, 0, 1, 4, f, dinest, null, null, ifail);
  expect(ifail.value).toBe(-1);
});

test("d01uaf, entered with ifail 1, returns its code in silence", () => {
  d01uaf(9, 0, 1, 4, one, dinest, null, null, ifail);
  expect([ifail.value, printed()]).toEqual([11, ""]);
});

test("d01uaf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01uaf(9, 0, 1, 4, one, dinest, null, null, ifail);
  expect(ifail.value).toBe(11);
  expect(printed()).toContain("key = 9");
  expect(printed()).toContain("routine d01uaf: IFAIL =    11\n ** NAG soft failure");
});

test("d01uaf, entered with ifail 0, sets its result, prints and throws, even for a warning", () => {
  ifail.value = 0;
  expect(() => d01uaf(0, 0, 2, 7, one, dinest, null, null, ifail)).toThrow(
    expect.objectContaining({ constructor: NagFailure, routine: "d01uaf", ifail: 1 }),
  );
  expect(dinest.value).toBeCloseTo(2, 14);
  expect(printed()).toContain("routine d01uaf: IFAIL =     1\n ** NAG hard failure");
});
