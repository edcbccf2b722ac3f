import { d01apf, NagFailure, nagf_quad_dim1_fin_wsing, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, cos, floor, LN2, PI, sin, sqrt } = Math;
const UNSET = -777;
const one = () => 1;
/** With the weight 1/√x, its antiderivative is sin(40√x)/20. */
const wave = (x) => cos(40 * sqrt(x));

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let result, abserr, w, iw, ifail;
beforeEach(() => {
  [result, abserr, ifail] = [ref(UNSET), ref(UNSET), ref(1)];
  [w, iw] = [new Float64Array(810).fill(UNSET), new Int32Array(210).fill(UNSET)];
  stderr.mockClear();
});

test("d01apf gives NAG's printed results for cos(10πx) ln x", () => {
  const g = vi.fn((x) => cos(10 * PI * x));
  d01apf(g, 0, 1, 0, 0, 2, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  expect([result.value.toFixed(5), abserr.value.toExponential(2)]).toEqual(["-0.04899", "1.14e-7"]);
  expect([iw[0], g.mock.calls.length, ifail.value]).toEqual([4, 110, 0]);
});

test("d01apf gives NAG's printed results for sin(10x) / √(x(1 - x))", () => {
  const g = vi.fn((x) => sin(10 * x));
  d01apf(g, 0, 1, -0.5, -0.5, 1, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  expect([result.value.toFixed(5), abserr.value.toExponential(2)]).toEqual(["0.53502", "1.94e-12"]);
  expect([iw[0], g.mock.calls.length, ifail.value]).toEqual([2, 50, 0]);
});

test("d01apf has its long name", () => {
  expect(nagf_quad_dim1_fin_wsing).toBe(d01apf);
});

test.each([
  [1, "nothing", 4 / 3],
  [2, "ln(x - a)", -32 / 9],
  [3, "ln(b - x)", (8 / 3) * LN2 - 20 / 9],
  [4, "ln(x - a) ln(b - x)", 320 / 27 - (64 / 9) * LN2 - (2 / 3) * PI ** 2],
])("d01apf's key %i multiplies (x - a)^alfa (b - x)^beta by %s", (key, _, exact) => {
  d01apf(one, 1, 2, -0.5, 1, key, 0, 1e-12, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(0);
  expect(result.value).toBeCloseTo(exact, 13);
});

test("d01apf gives g the caller's x, on a range of any length", () => {
  d01apf((x) => x, 1, 5, 0, -0.5, 1, 0, 1e-12, result, abserr, w, 800, iw, 200, ifail);
  expect(result.value).toBeCloseTo(44 / 3, 13);
});

test.each([
  [1e-3, 0, 1e-3],
  [-1e-3, 0, 1e-3],
  [0, 1e-9, 0.31],
  [0, -1e-9, 0.31],
  [1e-3, 1e-9, 0.31],
])("d01apf, with epsabs %d and epsrel %d, stops near an error of %d", (epsabs, epsrel, bound) => {
  // The integral is 3e8, so the two tolerances cannot be mistaken for each other.
  const g = (x) => 1e9 * sqrt(abs(x - 0.3)) - 2e8;
  const exact = (2e9 / 3) * (0.3 ** 1.5 + 0.7 ** 1.5) - 2e8;
  d01apf(g, 0, 1, 0, 0, 1, epsabs, epsrel, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(0);
  expect(abs(result.value - exact)).toBeLessThanOrEqual(abserr.value);
  expect(abserr.value).toBeLessThanOrEqual(bound);
  expect(abserr.value).toBeGreaterThan(bound / 30);
});

test("d01apf stores n in iw(1), and n each of the ends, errors and contributions in w", () => {
  d01apf(wave, 0, 1, -0.5, 0, 1, 1e-10, 0, result, abserr, w, 800, iw, 200, ifail);
  const n = iw[0];
  const [a, b, e, r] = [0, 1, 2, 3].map((k) => [...w.subarray(k * n, (k + 1) * n)]);
  expect(n).toBeGreaterThan(2);
  expect([...a, 1]).toEqual([0, ...b]);
  r.forEach((_, i) =>
    expect(r[i]).toBeCloseTo((sin(40 * sqrt(b[i])) - sin(40 * sqrt(a[i]))) / 20, 13),
  );
  expect(r.reduce((x, y) => x + y)).toBeCloseTo(result.value, 15);
  expect(e.reduce((x, y) => x + y) / abserr.value).toBeCloseTo(1, 4);
});

test.each([
  [8, 2, 2],
  [15, 200, 3],
  [800, 3, 3],
])("d01apf, with lw %i and liw %i, gives ifail 1 after %i sub-intervals", (lw, liw, n) => {
  d01apf(wave, 0, 1, -0.5, 0, 1, 1e-12, 0, result, abserr, w, lw, iw, liw, ifail);
  expect([ifail.value, iw[0]]).toEqual([1, n]);
  expect(abs(result.value - sin(40) / 20)).toBeLessThan(abserr.value);
  expect(new Set([...w.subarray(lw), ...iw.subarray(liw)])).toEqual(new Set([UNSET]));
});

test("d01apf gives ifail 2 and QUADPACK's result when round-off prevents the tolerance", () => {
  const g = (x) => 1 / (x * x + 0.3923);
  d01apf(g, -0.2922, 1.0726, 1.1507, 0.0827, 1, 1e-15, 0, result, abserr, w, 800, iw, 200, ifail);
  expect([ifail.value, iw[0]]).toEqual([2, 11]);
  expect(result.value).toBeCloseTo(1.129208490500039, 14);
});

test("d01apf gives ifail 3 when it subdivides a jump down to nothing", () => {
  const g = (x) => floor(2.1429 * x);
  d01apf(g, 0, 1, 0.5, 0.5, 1, 1e-20, 0, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(3);
});

test.each([
  // The mistake, ifail, then a, b, alfa, beta, key, lw, liw.
  ["b = a", 4, 1, 1, 0, 0, 1, 800, 200],
  ["b < a", 4, 1, 0, 0, 0, 1, 800, 200],
  ["alfa = -1", 4, 0, 1, -1, 0, 1, 800, 200],
  ["beta = -1", 4, 0, 1, 0, -1, 1, 800, 200],
  ["key = 0", 4, 0, 1, 0, 0, 0, 800, 200],
  ["key = 5", 4, 0, 1, 0, 0, 5, 800, 200],
  ["lw = 7", 5, 0, 1, 0, 0, 1, 7, 200],
  ["liw = 1", 5, 0, 1, 0, 0, 1, 800, 1],
])("d01apf refuses %s with ifail %i", (_, code, a, b, alfa, beta, key, lw, liw) => {
  const g = vi.fn(one);
  d01apf(g, a, b, alfa, beta, key, 0, 1e-4, result, abserr, w, lw, iw, liw, ifail);
  expect([ifail.value, result.value, abserr.value, g.mock.calls.length]).toEqual([code, 0, 0, 0]);
});

test.each([
  [-0.999, 0],
  [0, -0.999],
])("d01apf accepts alfa %d and beta %d, with the least workspace", (alfa, beta) => {
  d01apf(one, 0, 1, alfa, beta, 1, 0, 1e-8, result, abserr, w, 8, iw, 2, ifail);
  expect(result.value).toBeCloseTo(1000, 9);
  expect(iw[0]).toBe(2);
});

test("d01apf, entered with ifail 1, returns its code in silence", () => {
  d01apf(one, 0, 1, 0, 0, 9, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  expect([ifail.value, printed()]).toEqual([4, ""]);
});

test("d01apf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01apf(one, 0, 1, 0, 0, 9, 0, 1e-4, result, abserr, w, 800, iw, 200, ifail);
  expect(ifail.value).toBe(4);
  expect(printed()).toContain("key = 9");
  expect(printed()).toContain("routine d01apf: IFAIL =     4\n ** NAG soft failure");
});

test("d01apf, entered with ifail 0, sets its outputs, prints and throws, even for a warning", () => {
  ifail.value = 0;
  expect(() =>
    d01apf(wave, 0, 1, -0.5, 0, 1, 1e-12, 0, result, abserr, w, 8, iw, 2, ifail),
  ).toThrow(expect.objectContaining({ constructor: NagFailure, routine: "d01apf", ifail: 1 }));
  expect([ifail.value, iw[0]]).toEqual([1, 2]);
  expect(printed()).toContain("routine d01apf: IFAIL =     1\n ** NAG hard failure");
});
