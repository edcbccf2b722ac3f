import {
  d01tac,
  nag_1d_withdraw_quad_gauss_1,
  Nag_Hermite,
  Nag_Laguerre,
  Nag_Legendre,
  Nag_Rational,
  nagError,
  NAGERR_DEFAULT,
  NagFailure,
  NE_BAD_PARAM,
  NE_NOERROR,
  NE_QUAD_GAUSS_CONS,
  NE_QUAD_GAUSS_NPTS_RULE,
  SET_FAIL,
} from "quadrature-d01/c";
import { beforeEach, expect, test, vi } from "vitest";

const { E, exp, log, PI, sqrt } = Math;
const one = () => 1;

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let fail;
beforeEach(() => {
  fail = nagError();
  stderr.mockClear();
});

test.each([
  ["Legendre", Nag_Legendre, (x) => 4 / (1 + x * x), 0, 1, "3.14161 3.14159 3.14159"],
  ["rational", Nag_Rational, (x) => 1 / (x * x * log(x)), 2, 0, "0.37910 0.37876 0.37869"],
  ["Laguerre", Nag_Laguerre, (x) => exp(-x) / x, 2, 1, "0.04887 0.04890 0.04890"],
  ["Hermite", Nag_Hermite, (x) => exp(-3 * x * x - 4 * x - 1), -1, 3, "1.42803 1.42817 1.42817"],
])("d01tac gives NAG's printed results for the %s rule", (_, quadrule, f, a, b, figures) => {
  const found = [4, 8, 16].map((npts) => d01tac(quadrule, f, a, b, npts, null, NAGERR_DEFAULT));
  expect(found.map((value) => value.toFixed(5)).join(" ")).toBe(figures);
});

test("d01tac has its long name", () => {
  expect(nag_1d_withdraw_quad_gauss_1).toBe(d01tac);
});

test.each([
  // Each integrand has the highest degree for two points.
  ["from a to b", Nag_Legendre, (x) => x ** 3, 1, 3, 20],
  ["from a down to b", Nag_Legendre, (x) => x ** 3, 3, 1, -20],
  ["above a if a + b > 0", Nag_Rational, (x) => (x + 3) ** -5, -1, 3, 1 / 64],
  ["below a if a + b < 0", Nag_Rational, (x) => -((x + 1) ** -5), -3, 1, 1 / 64],
  ["above a if b > 0", Nag_Laguerre, (x) => (x - 1) ** 3 * exp(-2 * x), 1, 2, 0.375 / E ** 2],
  ["below a if b < 0", Nag_Laguerre, (x) => (1 - x) ** 3 * exp(2 * x), 1, -2, 0.375 * E ** 2],
  ["everywhere", Nag_Hermite, (x) => x ** 3 * exp(-4 * (x - 1) ** 2), 1, 4, (11 / 16) * sqrt(PI)],
])("d01tac integrates the whole integrand %s", (_, quadrule, f, a, b, exact) => {
  expect(d01tac(quadrule, f, a, b, 2, null, fail) / exact).toBeCloseTo(1, 14);
  expect(fail.code).toBe(NE_NOERROR);
});

test.each([1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48, 64])(
  "d01tac has a rule of %i points, which is exact to degree 2n - 1",
  (npts) => {
    const f = vi.fn((x) => 2 * npts * x ** (2 * npts - 1));
    expect(d01tac(Nag_Legendre, f, 0, 1, npts, null, fail)).toBeCloseTo(1, 13);
    expect([fail.code, f.mock.calls.length]).toEqual([NE_NOERROR, npts]);
  },
);

test("d01tac calls f with x and the caller's own comm", () => {
  const comm = { p: { scale: 6 } };
  const f = vi.fn((x, { p }) => p.scale * x * x);
  expect(d01tac(Nag_Legendre, f, 0, 1, 3, comm, fail)).toBeCloseTo(2, 14);
  expect(f.mock.calls.map(([, given]) => given === comm)).toEqual([true, true, true]);
});

test.each([
  [7, 6],
  [63, 48],
  [65, 64],
])("d01tac, asked for %i points, gives NE_QUAD_GAUSS_NPTS_RULE and uses %i", (npts, used) => {
  const f = vi.fn((x) => 12 * x ** 11);
  expect(d01tac(Nag_Legendre, f, 0, 1, npts, null, fail)).toBeCloseTo(1, 14);
  expect([fail.code, f.mock.calls.length]).toEqual([NE_QUAD_GAUSS_NPTS_RULE, used]);
  expect(fail.message.match(/\b\d+\b/g)).toEqual(expect.arrayContaining([`${npts}`, `${used}`]));
});

test.each([
  ["below", Nag_Legendre - 1],
  ["above", Nag_Hermite + 1],
])("d01tac refuses a quadrule just %s its enumeration with NE_BAD_PARAM", (_, quadrule) => {
  const f = vi.fn(one);
  expect(d01tac(quadrule, f, 0, 1, 4, null, fail)).toBe(0);
  expect([fail.code, f.mock.calls.length]).toEqual([NE_BAD_PARAM, 0]);
  expect(fail.message).toMatch(/^NE_BAD_PARAM:\n.*quadrule/);
});

test.each([
  ["a + b = 0 for the rational rule", Nag_Rational, 2, -2],
  ["b = 0 for the Laguerre rule", Nag_Laguerre, 1, 0],
  ["b = 0 for the Hermite rule", Nag_Hermite, 1, 0],
  ["b < 0 for the Hermite rule", Nag_Hermite, 1, -1],
])("d01tac refuses %s with NE_QUAD_GAUSS_CONS, in silence", (_, quadrule, a, b) => {
  const f = vi.fn(one);
  expect(d01tac(quadrule, f, a, b, 4, null, fail)).toBe(0);
  expect([fail.code, f.mock.calls.length, printed()]).toEqual([NE_QUAD_GAUSS_CONS, 0, ""]);
});

test("d01tac prints its message and returns after SET_FAIL", () => {
  SET_FAIL(fail);
  d01tac(Nag_Hermite, one, 0, -1, 4, null, fail);
  expect(fail.message).toMatch(/^NE_QUAD_GAUSS_CONS:\n/);
  expect(printed()).toBe(fail.message);
});

test("d01tac gives a handler the message, the code and its name, and still returns its result", () => {
  fail.handler = vi.fn();
  expect(d01tac(Nag_Legendre, one, 0, 2, 7, null, fail)).toBeCloseTo(2, 14);
  expect(fail.handler.mock.calls).toEqual([[fail.message, NE_QUAD_GAUSS_NPTS_RULE, "d01tac"]]);
});

test("d01tac prints and throws with NAGERR_DEFAULT", () => {
  expect(() => d01tac(0, one, 0, 1, 4, null, NAGERR_DEFAULT)).toThrow(
    expect.objectContaining({ constructor: NagFailure, routine: "d01tac", ifail: NE_BAD_PARAM }),
  );
  expect(printed()).toMatch(/^NE_BAD_PARAM:\n/);
});
