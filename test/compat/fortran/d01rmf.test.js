import { d01rmf, NagFailure, nagf_quad_dim1_inf_general, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, atan, cos, exp, PI, sqrt } = Math;
const UNSET = -777;

/** The subroutine f(x, nx, fv, …) for a function. */
const vector = (g) => (x, nx, fv) => {
  for (let i = 0; i < nx; i++) fv[i] = g(x[i]);
};
const example = vector((x) => 1 / ((x + 1) * sqrt(x)));
/** Its antiderivative is atan(x - 1). */
const bell = vector((x) => 1 / (1 + (x - 1) ** 2));

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let result, abserr, rinfo, iinfo, ifail;
beforeEach(() => {
  [result, abserr, ifail] = [ref(UNSET), ref(UNSET), ref(1)];
  [rinfo, iinfo] = [new Float64Array(810).fill(UNSET), new Int32Array(210).fill(UNSET)];
  stderr.mockClear();
});

test("d01rmf gives NAG's printed results for its example, by extrapolation", () => {
  d01rmf(example, 0, 1, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([result.value.toFixed(5), abserr.value.toExponential(1)]).toEqual(["3.14159", "2.7e-5"]);
  expect([iinfo[0], iinfo[1], iinfo[2], ifail.value]).toEqual([10, 285, 1, 0]);
  expect(rinfo.subarray(30, 40).reduce((x, y) => x + y)).toBeCloseTo(3.125443, 6);
});

test("d01rmf has its long name", () => {
  expect(nagf_quad_dim1_inf_general).toBe(d01rmf);
});

test.each([
  [1, "from bound upwards", PI / 2 - atan(2)],
  [-1, "up to bound", PI / 2 + atan(2)],
  [2, "over the whole line, whatever bound is", PI],
])("d01rmf, with inf %i, integrates %s", (inf, _, exact) => {
  const f = vi.fn(bell);
  d01rmf(f, 3, inf, 0, 1e-12, 200, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect(result.value).toBeCloseTo(exact, 13);
  expect(new Set(f.mock.calls.map(([, nx]) => nx))).toEqual(new Set([15]));
  expect([iinfo[1], ifail.value]).toEqual([15 * f.mock.calls.length, 0]);
});

test("d01rmf calls f with x, nx, fv, an iflag of 0, and the caller's own iuser, ruser and cpuser", () => {
  const [iuser, ruser, cpuser] = [[0], [2], { power: 3 }];
  const seen = new Set();
  const f = (x, nx, fv, iflag, ius, rus, cpus) => {
    seen.add([x.length, nx, fv.length, iflag.value, rus === ruser, cpus === cpuser].join());
    ius[0] += nx;
    for (let i = 0; i < nx; i++) fv[i] = rus[0] / x[i] ** cpus.power;
  };
  d01rmf(f, 2, 1, 0, 1e-12, 200, result, abserr, rinfo, iinfo, iuser, ruser, cpuser, ifail);
  expect([...seen]).toEqual(["15,15,15,0,true,true"]);
  expect(iuser).toEqual([iinfo[1]]);
  expect(result.value).toBeCloseTo(0.25, 14);
});

test.each([
  [1e-3, 0, 1e-3],
  [-1e-3, 0, 1e-3],
  [0, 1e-3, 500],
  [0, -1e-3, 500],
  [1e-3, 1e-3, 500],
])("d01rmf, with epsabs %d and epsrel %d, stops near an error of %d", (epsabs, epsrel, bound) => {
  // In t = 1 / x this is 1e6 √|t - c|. The integral is 5e5, which tells the two tolerances apart.
  const c = 1 / PI;
  const f = vector((x) => (1e6 * sqrt(abs(1 / x - c))) / x ** 2);
  const exact = (2e6 / 3) * (c ** 1.5 + (1 - c) ** 1.5);
  d01rmf(f, 1, 1, epsabs, epsrel, 200, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect(ifail.value).toBe(0);
  expect(abs(result.value - exact)).toBeLessThanOrEqual(abserr.value);
  expect(abserr.value).toBeLessThanOrEqual(bound);
  expect(abserr.value).toBeGreaterThan(bound / 30);
});

test("d01rmf stores QUADPACK's ends, errors and contributions in rinfo, for the mapped range", () => {
  const f = vector((x) => x ** 0.2582 / (1 + 4.7171 * x) ** 2);
  d01rmf(f, 0, 1, 0, 1e-12, 6, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([iinfo[0], iinfo[1], iinfo[2], ifail.value]).toEqual([6, 165, 0, 1]);
  expect([...rinfo.subarray(0, 6)]).toEqual([0, 0.125, 0.25, 0.5, 0.75, 0.875]);
  expect([...rinfo.subarray(6, 12)]).toEqual([0.125, 0.25, 0.5, 0.75, 0.875, 1]);
  const errors = [0.002418998522, 0, 0, 0, 0, 0.002468485714];
  const contributions = [
    0.013913601425, 0.011360241075, 0.026170340996, 0.03900919256, 0.029912156869, 0.038497093422,
  ];
  expect([...rinfo.subarray(12, 24)]).toEqual(
    [...errors, ...contributions].map((value) => expect.closeTo(value, 11)),
  );
  expect(result.value).toBeCloseTo(0.15886262634705234, 14);
});

test("d01rmf spaces the four parts of rinfo by the sub-intervals used, and not by maxsub", () => {
  d01rmf(bell, 0, 1, 0, 1e-10, 200, result, abserr, rinfo, iinfo, null, null, null, ifail);
  const n = iinfo[0];
  const [a, b, , r] = [0, 1, 2, 3].map((k) => [...rinfo.subarray(k * n, (k + 1) * n)]);
  const beyond = (t) => atan((1 - t) / t - 1);
  expect(n).toBeGreaterThan(2);
  expect([...a, 1]).toEqual([0, ...b]);
  expect(r).toEqual(a.map((_, i) => expect.closeTo(beyond(a[i]) - beyond(b[i]), 13)));
});

test.each([1, 3, 5])("d01rmf, with maxsub %i, gives ifail 1 and stays within its arrays", (max) => {
  d01rmf(example, 0, 1, 0, 1e-10, max, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([ifail.value, iinfo[0], iinfo[1]]).toEqual([1, max, 15 * (2 * max - 1)]);
  const beyond = [...rinfo.subarray(4 * max), ...iinfo.subarray(Math.max(max, 4))];
  expect(new Set(beyond)).toEqual(new Set([UNSET]));
});

test.each([
  // ifail, its cause, then the integrand, bound, inf, epsabs and epsrel. The codes are QUADPACK's.
  [2, "round-off", (x) => exp(2.6784 * x) * cos(0.1388 * x), -0.0863, -1, 0, 1e-15],
  [3, "bad local behaviour", (x) => 1 / abs(x - 0.3) / (1 + x * x), 0, 1, 1e-8, 0],
  [4, "an extrapolation that stalls", (x) => x ** 0.1333 / (1 + 0.3579 * x) ** 2, 0, 1, 0, 1e-15],
  [5, "a divergent integral", (x) => x ** -0.8531, 2.3879, 1, 0, 0.01],
])("d01rmf gives ifail %i for %s", (code, _, g, bound, inf, epsabs, epsrel) => {
  const f = vector(g);
  d01rmf(f, bound, inf, epsabs, epsrel, 200, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect(ifail.value).toBe(code);
});

test.each([
  [-2, 20, 31],
  [0, 20, 31],
  [3, 20, 31],
  [1, 0, 61],
])("d01rmf refuses inf %i and maxsub %i with ifail %i", (inf, maxsub, code) => {
  const f = vi.fn(bell);
  d01rmf(f, 0, inf, 0, 1e-4, maxsub, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([ifail.value, result.value, abserr.value, f.mock.calls.length]).toEqual([code, 0, 0, 0]);
});

test("d01rmf ends at once with ifail -1 when f sets iflag below 0, and keeps its estimate", () => {
  let calls = 0;
  const f = (x, nx, fv, iflag) => {
    bell(x, nx, fv);
    if (++calls === 2) iflag.value = -5;
  };
  d01rmf(f, 1, 1, 0, 1e-13, 200, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([ifail.value, calls]).toEqual([-1, 2]);
  expect(abs(result.value - PI / 2)).toBeLessThan(abserr.value);
  expect(abserr.value).toBeLessThan(0.01);
});

test("d01rmf, entered with ifail 1, returns its code in silence", () => {
  d01rmf(bell, 0, 7, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([ifail.value, printed()]).toEqual([31, ""]);
});

test("d01rmf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01rmf(bell, 0, 7, 0, 1e-4, 20, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect(ifail.value).toBe(31);
  expect(printed()).toContain("inf = 7");
  expect(printed()).toContain("routine d01rmf: IFAIL =    31\n ** NAG soft failure");
});

test("d01rmf, entered with ifail 0, prints and throws", () => {
  ifail.value = 0;
  expect(() =>
    d01rmf(bell, 0, 1, 0, 1e-4, 0, result, abserr, rinfo, iinfo, null, null, null, ifail),
  ).toThrow(expect.objectContaining({ constructor: NagFailure, routine: "d01rmf", ifail: 61 }));
  expect(printed()).toContain("maxsub = 0");
  expect(printed()).toContain("routine d01rmf: IFAIL =    61\n ** NAG hard failure");
});
