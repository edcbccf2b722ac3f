import {
  d01rmc,
  nag_quad_dim1_inf_general,
  nagError,
  NAGERR_DEFAULT,
  NagFailure,
  NE_BAD_PARAM,
  NE_INT,
  NE_NOERROR,
  NE_QUAD_BAD_SUBDIV,
  NE_QUAD_MAX_SUBDIV,
  NE_QUAD_NO_CONV,
  NE_QUAD_ROUNDOFF_EXTRAPL,
  NE_QUAD_ROUNDOFF_TOL,
  NE_USER_STOP,
  ref,
  SET_FAIL,
} from "quadrature-d01/c";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, atan, cos, exp, PI, sqrt } = Math;
const UNSET = -777;

/** The function f(x, nx, fv, …) for a scalar one. */
const vector = (g) => (x, nx, fv) => {
  for (let i = 0; i < nx; i++) fv[i] = g(x[i]);
};
const example = vector((x) => 1 / ((x + 1) * sqrt(x)));
/** Its antiderivative is atan(x - 1). */
const bell = vector((x) => 1 / (1 + (x - 1) ** 2));

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let result, abserr, rinfo, iinfo, fail;
beforeEach(() => {
  [result, abserr, fail] = [ref(UNSET), ref(UNSET), nagError()];
  [rinfo, iinfo] = [new Float64Array(810).fill(UNSET), new Int32Array(210).fill(UNSET)];
  stderr.mockClear();
});

test("d01rmc gives NAG's printed results for its example, by extrapolation", () => {
  d01rmc(example, 0, 1, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, fail);
  expect([result.value.toFixed(4), abserr.value.toExponential(2)]).toEqual(["3.1416", "2.65e-5"]);
  expect([iinfo[0], iinfo[1], iinfo[2], fail.code]).toEqual([10, 285, 1, NE_NOERROR]);
});

test("d01rmc has its long name", () => {
  expect(nag_quad_dim1_inf_general).toBe(d01rmc);
});

test.each([
  [1, "from bound upwards", PI / 2 - atan(2)],
  [-1, "up to bound", PI / 2 + atan(2)],
  [2, "over the whole line, whatever bound is", PI],
])("d01rmc, with inf %i, integrates %s", (inf, _, exact) => {
  d01rmc(bell, 3, inf, 0, 1e-12, 200, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.code).toBe(NE_NOERROR);
  expect(result.value).toBeCloseTo(exact, 13);
});

test("d01rmc calls f with x, nx, fv, an iflag of 0 and the caller's own comm", () => {
  const comm = { iuser: [0], user: [2], p: { power: 3 } };
  const seen = new Set();
  const f = (x, nx, fv, iflag, given) => {
    seen.add([x.length, nx, fv.length, iflag.value, given === comm].join());
    given.iuser[0] += nx;
    for (let i = 0; i < nx; i++) fv[i] = given.user[0] / x[i] ** given.p.power;
  };
  d01rmc(f, 2, 1, 0, 1e-12, 200, result, abserr, rinfo, iinfo, comm, fail);
  expect([...seen]).toEqual(["15,15,15,0,true"]);
  expect(comm.iuser).toEqual([iinfo[1]]);
  expect(result.value).toBeCloseTo(0.25, 14);
});

test.each([
  [1e-3, 0, 1e-3],
  [-1e-3, 0, 1e-3],
  [0, 1e-3, 500],
  [0, -1e-3, 500],
])("d01rmc, with epsabs %d and epsrel %d, stops near an error of %d", (epsabs, epsrel, bound) => {
  // In t = 1 / x this is 1e6 √|t - c|. The integral is 5e5, which tells the two tolerances apart.
  const c = 1 / PI;
  const f = vector((x) => (1e6 * sqrt(abs(1 / x - c))) / x ** 2);
  const exact = (2e6 / 3) * (c ** 1.5 + (1 - c) ** 1.5);
  d01rmc(f, 1, 1, epsabs, epsrel, 200, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.code).toBe(NE_NOERROR);
  expect(abs(result.value - exact)).toBeLessThanOrEqual(abserr.value);
  expect(abserr.value).toBeLessThanOrEqual(bound);
  expect(abserr.value).toBeGreaterThan(bound / 30);
});

test("d01rmc stores n each of the ends, errors and contributions in rinfo, for the mapped range", () => {
  d01rmc(bell, 0, 1, 0, 1e-10, 200, result, abserr, rinfo, iinfo, null, fail);
  const n = iinfo[0];
  const [a, b, e, r] = [0, 1, 2, 3].map((k) => [...rinfo.subarray(k * n, (k + 1) * n)]);
  const beyond = (t) => atan((1 - t) / t - 1);
  expect(n).toBeGreaterThan(2);
  expect([iinfo[1], iinfo[2]]).toEqual([15 * (2 * n - 1), 0]);
  expect([...a, 1]).toEqual([0, ...b]);
  expect(r).toEqual(a.map((_, i) => expect.closeTo(beyond(a[i]) - beyond(b[i]), 13)));
  expect(r.reduce((x, y) => x + y)).toBeCloseTo(result.value, 14);
  expect(e.reduce((x, y) => x + y) / abserr.value).toBeCloseTo(1, 4);
});

test.each([1, 5])("d01rmc, with maxsub %i, gives NE_QUAD_MAX_SUBDIV within its arrays", (max) => {
  d01rmc(example, 0, 1, 0, 1e-10, max, result, abserr, rinfo, iinfo, null, fail);
  expect([fail.code, iinfo[0], iinfo[1]]).toEqual([NE_QUAD_MAX_SUBDIV, max, 15 * (2 * max - 1)]);
  const beyond = [...rinfo.subarray(4 * max), ...iinfo.subarray(Math.max(max, 4))];
  expect(new Set(beyond)).toEqual(new Set([UNSET]));
});

test("d01rmc gives NE_QUAD_ROUNDOFF_TOL when round-off prevents the tolerance", () => {
  const f = vector((x) => exp(2.6784 * x) * cos(0.1388 * x));
  d01rmc(f, -0.0863, -1, 0, 1e-15, 200, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.code).toBe(NE_QUAD_ROUNDOFF_TOL);
  expect(result.value).toBeCloseTo(0.29530689188981196, 14);
});

test("d01rmc gives NE_QUAD_BAD_SUBDIV for a pole", () => {
  const f = vector((x) => 1 / abs(x - 0.3) / (1 + x * x));
  d01rmc(f, 0, 1, 1e-8, 0, 200, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.code).toBe(NE_QUAD_BAD_SUBDIV);
});

test("d01rmc gives NE_QUAD_ROUNDOFF_EXTRAPL for an extrapolation that stalls", () => {
  const f = vector((x) => x ** 0.1333 / (1 + 0.3579 * x) ** 2);
  d01rmc(f, 0, 1, 0, 1e-15, 200, result, abserr, rinfo, iinfo, null, fail);
  expect([fail.code, iinfo[0]]).toEqual([NE_QUAD_ROUNDOFF_EXTRAPL, 34]);
});

test("d01rmc gives NE_QUAD_NO_CONV for a divergent integral", () => {
  const f = vector((x) => x ** -0.8531);
  d01rmc(f, 2.3879, 1, 0, 0.01, 200, result, abserr, rinfo, iinfo, null, fail);
  expect([fail.code, iinfo[0], iinfo[2]]).toEqual([NE_QUAD_NO_CONV, 6, 1]);
});

test.each([
  [-2, 20, "NE_BAD_PARAM", NE_BAD_PARAM],
  [0, 20, "NE_BAD_PARAM", NE_BAD_PARAM],
  [3, 20, "NE_BAD_PARAM", NE_BAD_PARAM],
  [1, 0, "NE_INT", NE_INT],
])("d01rmc refuses inf %i and maxsub %i with %s, in silence", (inf, maxsub, name, code) => {
  const f = vi.fn(bell);
  d01rmc(f, 0, inf, 0, 1e-4, maxsub, result, abserr, rinfo, iinfo, null, fail);
  expect([fail.code, result.value, abserr.value, f.mock.calls.length]).toEqual([code, 0, 0, 0]);
  expect([fail.message.split(":")[0], printed()]).toEqual([name, ""]);
});

test("d01rmc ends at once with NE_USER_STOP when f sets iflag below 0, and keeps its estimate", () => {
  let calls = 0;
  const f = (x, nx, fv, iflag) => {
    bell(x, nx, fv);
    if (++calls === 2) iflag.value = -1;
  };
  d01rmc(f, 1, 1, 0, 1e-13, 200, result, abserr, rinfo, iinfo, null, fail);
  expect([fail.code, calls]).toEqual([NE_USER_STOP, 2]);
  expect(abs(result.value - PI / 2)).toBeLessThan(abserr.value);
  expect(abserr.value).toBeLessThan(0.01);
});

test("d01rmc prints its message and returns after SET_FAIL", () => {
  SET_FAIL(fail);
  d01rmc(bell, 0, 7, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.message).toContain("inf = 7");
  expect(printed()).toBe(fail.message);
});

test("d01rmc gives a handler the message, the code and its name", () => {
  fail.handler = vi.fn();
  d01rmc(bell, 0, 1, 0, 1e-4, 0, result, abserr, rinfo, iinfo, null, fail);
  expect(fail.handler.mock.calls).toEqual([[fail.message, NE_INT, "d01rmc"]]);
});

test("d01rmc prints and throws with NAGERR_DEFAULT", () => {
  expect(() =>
    d01rmc(bell, 0, 1, 0, 1e-4, 0, result, abserr, rinfo, iinfo, null, NAGERR_DEFAULT),
  ).toThrow(expect.objectContaining({ constructor: NagFailure, routine: "d01rmc", ifail: NE_INT }));
  expect(printed()).toMatch(/^NE_INT:\n.*maxsub = 0/);
});
