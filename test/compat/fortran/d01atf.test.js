import { d01ajf, d01atf, NagFailure, nagf_quad_1d_fin_bad_vec, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, exp, floor, PI, sin, sqrt } = Math;
const UNSET = -777;

/** The subroutine F(X, FV, N) for a function. */
const vector = (g) => (x, fv, n) => {
  for (let i = 0; i < n; i++) fv[i] = g(x[i]);
};
const example = (x) => (x * sin(30 * x)) / sqrt(1 - x ** 2 / (4 * PI ** 2));
const root = vector((x) => 1 / sqrt(x));

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let result, abserr, w, iw, ifail;
beforeEach(() => {
  [result, abserr, ifail] = [ref(UNSET), ref(UNSET), ref(1)];
  [w, iw] = [new Float64Array(810).fill(UNSET), new Int32Array(210).fill(UNSET)];
  stderr.mockClear();
});

test("d01atf gives NAG's printed results for its example", () => {
  d01atf(vector(example), 0, 2 * PI, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  expect([result.value.toFixed(5), abserr.value.toExponential(1)]).toEqual(["-2.54326", "1.3e-5"]);
  expect([iw[0], ifail.value]).toEqual([19, 0]);
});

test("d01atf has its long name", () => {
  expect(nagf_quad_1d_fin_bad_vec).toBe(d01atf);
});

test("d01atf calls f with x, fv and n, and n is always 21", () => {
  const f = vi.fn(vector(example));
  d01atf(f, 0, 2 * PI, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  const sizes = f.mock.calls.map(([x, fv, n]) => [x.length, fv.length, n]);
  expect(sizes).toEqual(Array(777 / 21).fill([21, 21, 21]));
});

test("d01atf computes the same as d01ajf", () => {
  const [scalarResult, scalarAbserr] = [ref(), ref()];
  d01atf(vector(example), 0, 2 * PI, 0, 1e-8, result, abserr, w, 800, iw, 200, ifail);
  d01ajf(example, 0, 2 * PI, 0, 1e-8, scalarResult, scalarAbserr, w, 800, iw, 200, ref(1));
  expect([result.value, abserr.value]).toEqual([scalarResult.value, scalarAbserr.value]);
});

test("d01atf takes b below a, and its sub-intervals then run downwards", () => {
  d01atf(root, 4, 0, 0, 1e-10, result, abserr, w, 800, iw, 200, ifail);
  expect(result.value).toBeCloseTo(-4, 12);
  expect([ifail.value, w[0], w[2 * iw[0] - 1]]).toEqual([0, 4, 0]);
});

test("d01atf gives 0 for an empty range, without calling f", () => {
  const f = vi.fn(root);
  d01atf(f, 2, 2, 0, 1e-10, result, abserr, w, 800, iw, 200, ifail);
  expect([result.value, abserr.value, iw[0], ifail.value]).toEqual([0, 0, 1, 0]);
  expect(f).not.toHaveBeenCalled();
});

test.each([
  [1e-3, 0, 1e-3],
  [-1e-3, 0, 1e-3],
  [0, 1e-3, 500],
  [0, -1e-3, 500],
  [1e-3, 1e-3, 500],
])("d01atf, with epsabs %d and epsrel %d, stops near an error of %d", (epsabs, epsrel, bound) => {
  // The integral is 5e5, so the two tolerances cannot be mistaken for each other.
  const c = 1 / PI;
  const f = vector((x) => 1e6 * sqrt(abs(x - c)));
  const exact = (2e6 / 3) * (c ** 1.5 + (1 - c) ** 1.5);
  d01atf(f, 0, 1, epsabs, epsrel, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(0);
  expect(abs(result.value - exact)).toBeLessThanOrEqual(abserr.value);
  expect(abserr.value).toBeLessThanOrEqual(bound);
  expect(abserr.value).toBeGreaterThan(bound / 30);
});

test("d01atf stores n in iw(1), and n each of the ends, errors and contributions in w", () => {
  d01atf(root, 0, 1, 0, 1e-10, result, abserr, w, 800, iw, 3, ifail);
  expect(iw[0]).toBe(3);
  expect([...w.subarray(0, 6)]).toEqual([0, 0.25, 0.5, 0.25, 0.5, 1]);
  expect(abs(w[9] - 1)).toBeLessThan(w[6]);
  expect(w[7] + w[8]).toBeLessThan(1e-14);
  expect(w[6] + w[7] + w[8]).toBeCloseTo(abserr.value, 14);
  expect([w[10], w[11]]).toEqual([sqrt(2) - 1, 2 - sqrt(2)].map((r) => expect.closeTo(r, 14)));
  expect(w[9] + w[10] + w[11]).toBeCloseTo(result.value, 14);
});

test("d01atf returns the extrapolated result, and leaves the plain contributions in w", () => {
  d01atf(vector(example), 0, 2 * PI, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  const sum = w.subarray(3 * 19, 4 * 19).reduce((x, y) => x + y);
  expect([sum.toFixed(6), result.value.toFixed(6)]).toEqual(["-2.543277", "-2.543260"]);
});

test.each([
  [4, 1, 1],
  [15, 200, 3],
  [800, 2, 2],
])("d01atf, with lw %i and liw %i, gives ifail 1 after %i sub-intervals", (lw, liw, n) => {
  d01atf(root, 0, 1, 0, 1e-10, result, abserr, w, lw, iw, liw, ifail);
  expect([ifail.value, iw[0]]).toEqual([1, n]);
  expect(abs(result.value - 2)).toBeLessThan(abserr.value);
  expect(new Set([...w.subarray(lw), ...iw.subarray(liw)])).toEqual(new Set([UNSET]));
});

test.each([
  // ifail, its cause, then the integrand, epsabs, epsrel and QUADPACK's sub-intervals.
  [3, "bad local behaviour", (x) => floor(x + 0.273) * exp(x), 0, 1e-15, 53],
  [4, "an extrapolation that stalls", (x) => floor(x + 0.4166) * exp(x), 0, 1e-15, 22],
  [5, "a divergent integral", (x) => x ** -1.2991, 1e-4, 0, 6],
])("d01atf gives ifail %i for %s", (code, _, g, epsabs, epsrel, n) => {
  d01atf(vector(g), 0, 1, epsabs, epsrel, result, abserr, w, 800, iw, 200, ifail);
  expect([ifail.value, iw[0]]).toEqual([code, n]);
});

test("d01atf gives ifail 2 and the best result when round-off prevents the tolerance", () => {
  d01atf(vector(exp), 0, 1, 0, 1e-15, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(2);
  expect(result.value).toBeCloseTo(Math.E - 1, 14);
});

test.each([
  [3, 200],
  [800, 0],
])("d01atf refuses lw %i and liw %i with ifail 6", (lw, liw) => {
  const f = vi.fn(root);
  d01atf(f, 0, 1, 0, 1e-4, result, abserr, w, lw, iw, liw, ifail);
  expect([ifail.value, result.value, abserr.value, f.mock.calls.length]).toEqual([6, 0, 0, 0]);
  expect(new Set([...w.subarray(lw), ...iw.subarray(liw)])).toEqual(new Set([UNSET]));
});

test("d01atf, entered with ifail 1, returns its code in silence", () => {
  d01atf(root, 0, 1, 0, 1e-4, result, abserr, w, 3, iw, 200, ifail);
  expect([ifail.value, printed()]).toEqual([6, ""]);
});

test("d01atf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01atf(root, 0, 1, 0, 1e-4, result, abserr, w, 3, iw, 200, ifail);
  expect(ifail.value).toBe(6);
  expect(printed()).toContain("lw = 3");
  expect(printed()).toContain("routine d01atf: IFAIL =     6\n ** NAG soft failure");
});

test("d01atf, entered with ifail 0, sets its outputs, prints and throws, even for a warning", () => {
  ifail.value = 0;
  expect(() => d01atf(root, 0, 1, 0, 1e-4, result, abserr, w, 8, iw, 2, ifail)).toThrow(
    expect.objectContaining({ constructor: NagFailure, routine: "d01atf", ifail: 1 }),
  );
  expect([ifail.value, iw[0]]).toEqual([1, 2]);
  expect(printed()).toContain("routine d01atf: IFAIL =     1\n ** NAG hard failure");
});
