import {
  d01at,
  nag_issue_warnings,
  nag_quad_1d_fin_bad_vec,
  NagFailure,
} from "quadrature-d01/toolbox";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, cos, exp, floor, PI, sin, sqrt } = Math;
const example = (x) => x.map((t) => (t * sin(30 * t)) / sqrt(1 - t ** 2 / (4 * PI ** 2)));
const root = (x) => x.map((t) => 1 / sqrt(t));

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

beforeEach(() => {
  nag_issue_warnings(false);
  stderr.mockClear();
});

test("d01at gives NAG's printed results for its example", () => {
  const [result, abserr, , iw, ifail] = d01at(example, 0, 6.283185307179586, 0, 0.0001);
  expect([result.toFixed(4), abserr.toExponential(4)]).toEqual(["-2.5433", "1.2752e-5"]);
  expect([iw[0], ifail, printed()]).toEqual([19, 0, ""]);
});

test("d01at has its long name", () => {
  expect(nag_quad_1d_fin_bad_vec).toBe(d01at);
});

test("d01at calls f with x and n, and n is always 21", () => {
  const f = vi.fn(example);
  d01at(f, 0, 2 * PI, 0, 1e-4);
  expect(f.mock.calls.map(([x, n]) => [x.length, n])).toEqual(Array(777 / 21).fill([21, 21]));
});

test("d01at takes b below a", () => {
  expect(d01at(root, 4, 0, 0, 1e-10)[0]).toBeCloseTo(-4, 12);
});

test.each([
  [1e-3, 0, 1e-3],
  [-1e-3, 0, 1e-3],
  [0, 1e-3, 500],
  [0, -1e-3, 500],
])("d01at, with epsabs %d and epsrel %d, stops near an error of %d", (epsabs, epsrel, bound) => {
  // The integral is 5e5, so the two tolerances cannot be mistaken for each other.
  const c = 1 / PI;
  const f = (x) => x.map((t) => 1e6 * sqrt(abs(t - c)));
  const [result, abserr, , , ifail] = d01at(f, 0, 1, epsabs, epsrel);
  expect(ifail).toBe(0);
  expect(abs(result - (2e6 / 3) * (c ** 1.5 + (1 - c) ** 1.5))).toBeLessThanOrEqual(abserr);
  expect(abserr).toBeLessThanOrEqual(bound);
  expect(abserr).toBeGreaterThan(bound / 30);
});

test.each([
  // The optional inputs, then the lengths of w and iw, and the sub-intervals that they allow.
  [[], 800, 200, 200],
  [["lw", 4], 4, 1, 1],
  [["lw", 15], 15, 3, 3],
  [["liw", 1], 800, 1, 1],
  [["liw", 50, "lw", 40], 40, 50, 10],
])("d01at, given %j, has an lw of %i and a liw of %i", (optional, lw, liw, n) => {
  const f = (x) => x.map((t) => cos(1e5 * t));
  const [, , w, iw, ifail] = d01at(f, 0, 1, 0, 1e-10, ...optional);
  expect([w.length, iw.length, iw[0], ifail]).toEqual([lw, liw, n, 1]);
});

test("d01at returns n in iw(1), and n each of the ends, errors and contributions in w", () => {
  const [result, abserr, w, iw] = d01at(root, 0, 1, 0, 1e-10, "liw", 3);
  expect(iw[0]).toBe(3);
  expect([...w.slice(0, 6)]).toEqual([0, 0.25, 0.5, 0.25, 0.5, 1]);
  expect(abs(w[9] - 1)).toBeLessThan(w[6]);
  expect(w[6] + w[7] + w[8]).toBeCloseTo(abserr, 14);
  expect([w[10], w[11]]).toEqual([sqrt(2) - 1, 2 - sqrt(2)].map((r) => expect.closeTo(r, 14)));
  expect(w[9] + w[10] + w[11]).toBeCloseTo(result, 14);
});

test.each([
  // ifail, its cause, then the integrand, epsabs and epsrel. The codes are QUADPACK's.
  [1, "too few sub-intervals", (t) => cos(1e5 * t), 0, 1e-10],
  [2, "round-off", exp, 0, 1e-15],
  [3, "bad local behaviour", (t) => floor(t + 0.273) * exp(t), 0, 1e-15],
  [4, "an extrapolation that stalls", (t) => floor(t + 0.4166) * exp(t), 0, 1e-15],
  [5, "a divergent integral", (t) => t ** -1.2991, 1e-4, 0],
])("d01at warns and returns with ifail %i for %s", (code, _, g, epsabs, epsrel) => {
  const [, , , , ifail] = d01at((x) => x.map(g), 0, 1, epsabs, epsrel);
  expect(ifail).toBe(code);
  expect(printed()).toContain(`(NAG:warning): d01at: ifail = ${code}.`);
});

test.each([
  ["lw", 3],
  ["liw", 0],
])("d01at throws NAG:error_p6 for an %s of %i", (name, value) => {
  const f = vi.fn(root);
  expect(() => d01at(f, 0, 1, 0, 1e-4, name, value)).toThrow(
    expect.objectContaining({ constructor: NagFailure, ifail: 6, identifier: "NAG:error_p6" }),
  );
  expect(f).not.toHaveBeenCalled();
});

test("d01at warns and returns with ifail 6 after nag_issue_warnings(true)", () => {
  nag_issue_warnings(true);
  const [result, abserr, , , ifail] = d01at(root, 0, 1, 0, 1e-4, "lw", 3, "liw", 1);
  expect([result, abserr, ifail]).toEqual([0, 0, 6]);
  expect(printed()).toContain("lw = 3");
});
