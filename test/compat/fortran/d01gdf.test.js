import { d01gcf, d01gdf, NagFailure, nagf_quad_md_numth_vec, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, cos, round, sin, sqrt } = Math;
const UNSET = -777;
const sum = (values) => values.reduce((x, y) => x + y);

/** VECFUN of the example: cos(0.5 + 2 (x1 + … + xn) - n). */
function example(ndim, x, fv, m) {
  for (let i = 0; i < m; i++) {
    let total = 0;
    for (let j = 0; j < ndim; j++) total += x[j * m + i];
    fv[i] = cos(0.5 + 2 * total - ndim);
  }
}

/** VECREG for the unit cube. */
function cube(ndim, x, j, c, d) {
  c.fill(0);
  d.fill(1);
}

/** A VECFUN for the integrand x1, which notes each point. */
const noting = (points) => (ndim, x, fv, m) => {
  for (let i = 0; i < m; i++) {
    points.push(Array.from({ length: ndim }, (_, j) => x[j * m + i]));
    fv[i] = x[i];
  }
};

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let vk, res, err, ifail;
beforeEach(() => {
  [vk, res, err, ifail] = [new Float64Array(21).fill(UNSET), ref(UNSET), ref(UNSET), ref(1)];
  stderr.mockClear();
});

test("d01gdf gives NAG's printed result and coefficients, and an error of the printed size", () => {
  d01gdf(4, example, cube, 2, vk, 4, 0, res, err, ifail);
  expect([res.value.toFixed(5), ifail.value]).toEqual(["0.43999", 0]);
  expect([...vk.subarray(0, 5)]).toEqual([1, 792, 1889, 191, UNSET]);
  // NAG's 0.19E-05 depends on its random shifts.
  expect(abs(Math.log10(err.value / 0.19e-5))).toBeLessThan(1);
  expect(abs(res.value - cos(0.5) * sin(1) ** 4)).toBeLessThan(4 * err.value);
});

test("d01gdf has its long name", () => {
  expect(nagf_quad_md_numth_vec).toBe(d01gdf);
});

test("d01gdf repeats itself, and computes the same as d01gcf", () => {
  const [again, scalar] = [ref(), ref()];
  const f = (ndim, x) => cos(0.5 + 2 * sum(x) - ndim);
  const region = (ndim, x, j, c, d) => void ([c.value, d.value] = [0, 1]);
  d01gdf(3, example, cube, 1, vk, 2, 0, res, err, ifail);
  d01gdf(3, example, cube, 1, vk, 2, 0, again, err, ifail);
  d01gcf(3, f, region, 1, vk, 2, 0, scalar, err, ifail);
  expect([again.value, scalar.value]).toEqual([res.value, res.value]);
});

test("d01gdf gives its callbacks x(m, ndim) by columns, and vecreg a j from 1", () => {
  // x1 x2² over 1 < x1 < 2, x1 < x2 < 2 x1, which is 217/15.
  const shapes = new Set();
  const vecfun = (ndim, x, fv, m) => {
    shapes.add(`vecfun ${[ndim, x.length / m, fv.length / m]}`);
    for (let i = 0; i < m; i++) fv[i] = x[i] * x[m + i] ** 2;
  };
  const vecreg = (ndim, x, j, c, d, m) => {
    shapes.add(`vecreg ${[ndim, x.length / m, j, c.length / m, d.length / m]}`);
    for (let i = 0; i < m; i++) [c[i], d[i]] = j === 1 ? [1, 2] : [x[i], 2 * x[i]];
  };
  d01gdf(2, vecfun, vecreg, 2, vk, 2, 0, res, err, ifail);
  expect([...shapes]).toEqual(["vecreg 2,2,1,1,1", "vecreg 2,2,2,1,1", "vecfun 2,2,1"]);
  expect(res.value / (217 / 15)).toBeCloseTo(1, 5);
});

test.each([
  [1, 2129],
  [2, 5003],
  [3, 10007],
  [4, 20011],
  [5, 40009],
  [6, 80021],
])("d01gdf's npts %i is a Korobov rule of %i points, which it uses nrand times", (npts, p) => {
  let evaluations = 0;
  const vecfun = (ndim, x, fv, m) => void ((evaluations += m), fv.fill(1));
  d01gdf(3, vecfun, cube, npts, vk, 2, 1, res, err, ifail);
  expect([evaluations, vk[0], vk[2]]).toEqual([2 * p, 1, vk[1] ** 2 % p]);
  expect(res.value).toBeCloseTo(1, 14);
});

test("d01gdf, with npts above 6, shifts the lattice of the caller's vk and leaves vk alone", () => {
  const [points, own] = [[], [1, 3]];
  d01gdf(2, noting(points), cube, 7, own, 1, 1, res, err, ifail);
  points.sort(([x], [y]) => x - y);
  const steps = points.map((point) => point.map((x, j) => (7 * (x - points[0][j]) + 7) % 7));
  expect(steps).toEqual(
    [0, 1, 2, 3, 4, 5, 6].map((k) => [expect.closeTo(k, 12), expect.closeTo((3 * k) % 7, 12)]),
  );
  expect(own).toEqual([1, 3]);
});

test.each([1, -2])("d01gdf maps y to y² (3 - 2y) for itrans 0, and not for %i", (itrans) => {
  const [plain, mapped] = [[], []];
  d01gdf(1, noting(plain), cube, 7, [1], 1, itrans, res, err, ifail);
  d01gdf(1, noting(mapped), cube, 7, [1], 1, 0, res, err, ifail);
  expect(mapped.flat()).toEqual(plain.map(([y]) => expect.closeTo(y * y * (3 - 2 * y), 14)));
});

test("d01gdf returns the mean of its nrand samples in res, and their standard error in err", () => {
  const points = [];
  d01gdf(1, noting(points), cube, 7, [1], 3, 1, res, err, ifail);
  const byShift = new Map();
  for (const [x] of points) {
    const shift = round(((7 * x) % 1) * 1e6);
    byShift.set(shift, (byShift.get(shift) ?? 0) + x / 7);
  }
  const samples = [...byShift.values()];
  const mean = sum(samples) / 3;
  expect(samples).toHaveLength(3);
  expect(res.value).toBeCloseTo(mean, 14);
  expect(err.value).toBeCloseTo(sqrt(sum(samples.map((s) => (s - mean) ** 2)) / (3 * 2)), 14);
});

test.each([1, 20])("d01gdf accepts ndim %i and nrand 1, for which err is 0", (ndim) => {
  const vecfun = (ndim, x, fv, m) => fv.set(x.subarray((ndim - 1) * m));
  d01gdf(ndim, vecfun, cube, 1, vk, 1, 1, res, err, ifail);
  expect([ifail.value, err.value, vk[ndim]]).toEqual([0, 0, UNSET]);
  // Each coordinate takes 2129 equally spaced values.
  expect(abs(res.value - 0.5)).toBeLessThanOrEqual(0.5 / 2129);
});

test.each([
  // The mistake, ifail, then ndim, npts, nrand.
  ["ndim = 0", 1, 0, 1, 1],
  ["ndim = 21", 1, 21, 1, 1],
  ["npts = 0", 2, 2, 0, 1],
  ["nrand = 0", 3, 2, 1, 0],
])("d01gdf refuses %s with ifail %i", (_, code, ndim, npts, nrand) => {
  const callback = vi.fn();
  d01gdf(ndim, callback, callback, npts, vk, nrand, 0, res, err, ifail);
  expect([ifail.value, res.value, err.value, callback.mock.calls.length]).toEqual([code, 0, 0, 0]);
});

test("d01gdf, entered with ifail 1, returns its code in silence", () => {
  d01gdf(2, example, cube, -4, vk, 1, 0, res, err, ifail);
  expect([ifail.value, printed()]).toEqual([2, ""]);
});

test("d01gdf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01gdf(2, example, cube, -4, vk, 1, 0, res, err, ifail);
  expect(ifail.value).toBe(2);
  expect(printed()).toContain("npts = -4");
  expect(printed()).toContain("routine d01gdf: IFAIL =     2\n ** NAG soft failure");
});

test("d01gdf, entered with ifail 0, prints and throws", () => {
  ifail.value = 0;
  expect(() => d01gdf(2, example, cube, 1, vk, 0, 0, res, err, ifail)).toThrow(
    expect.objectContaining({ constructor: NagFailure, routine: "d01gdf", ifail: 3 }),
  );
  expect(printed()).toContain("routine d01gdf: IFAIL =     3\n ** NAG hard failure");
});
