import { d01gc, nag_issue_warnings, nag_quad_md_numth, NagFailure } from "quadrature-d01/toolbox";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, cos, sin } = Math;
const example = (ndim, x) => cos(0.5 + 2 * x.reduce((a, b) => a + b) - ndim);
const cube = () => [0, 1];
const zeros = (n) => Array(n).fill(0);

/** The integrand x1, which notes each point. */
const noting = (points) => (ndim, x) => (points.push([...x]), x[0]);

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

beforeEach(() => {
  nag_issue_warnings(false);
  stderr.mockClear();
});

test("d01gc gives NAG's printed result and coefficients, and an error of the printed size", () => {
  const vk = [0, 0, 0, 0];
  const [vkOut, res, err, ifail] = d01gc(example, cube, 2, vk, 4);
  expect([[...vkOut], res.toFixed(4), ifail]).toEqual([[1, 792, 1889, 191], "0.4400", 0]);
  // NAG's 1.8894e-06 depends on its random shifts.
  expect(abs(Math.log10(err / 1.8894e-6))).toBeLessThan(1);
  expect(abs(res - cos(0.5) * sin(1) ** 4)).toBeLessThan(4 * err);
  expect(vk).toEqual([0, 0, 0, 0]);
});

test("d01gc has its long name", () => {
  expect(nag_quad_md_numth).toBe(d01gc);
});

test("d01gc gives the same answer every time", () => {
  expect(d01gc(example, cube, 1, [0, 0], 2)).toEqual(d01gc(example, cube, 1, [0, 0], 2));
});

test("d01gc calls f with ndim and x, and region with a j from 1 too, for its two limits", () => {
  // x1 x2² over 1 < x1 < 2, x1 < x2 < 2 x1, which is 217/15.
  const shapes = new Set();
  const f = (ndim, x) => (shapes.add(`f ${ndim} ${x.length}`), x[0] * x[1] ** 2);
  const region = (ndim, x, j) => {
    shapes.add(`region ${ndim} ${x.length} ${j}`);
    return j === 1 ? [1, 2] : [x[0], 2 * x[0]];
  };
  const [, res] = d01gc(f, region, 2, [0, 0], 2);
  expect([...shapes]).toEqual(["region 2 2 1", "region 2 2 2", "f 2 2"]);
  expect(res / (217 / 15)).toBeCloseTo(1, 5);
});

test.each([
  [1, 2129],
  [2, 5003],
  [3, 10007],
  [4, 20011],
  [5, 40009],
  [6, 80021],
])("d01gc's npts %i is a Korobov rule of %i points, and err is 0 for one sample", (npts, p) => {
  let evaluations = 0;
  const [vk, , err] = d01gc(() => ++evaluations, cube, npts, [0, 0, 0], 1);
  expect([evaluations, vk[0], vk[2], err]).toEqual([p, 1, vk[1] ** 2 % p, 0]);
});

test("d01gc, with npts above 6, takes nrand times npts points and returns the caller's vk", () => {
  const points = [];
  const [vk] = d01gc(noting(points), cube, 7, [1, 3], 4, "itrans", 1);
  // On a shifted lattice of (1, 3), x2 - 3 x1 is the same at every point, up to a whole number.
  const shifts = new Set(points.map(([x, y]) => ((y - 3 * x + 3) % 1).toFixed(9)));
  expect([[...vk], points.length, shifts.size]).toEqual([[1, 3], 28, 4]);
});

test("d01gc maps y to y² (3 - 2y), unless itrans is given and is not 0", () => {
  const [plain, mapped, usual] = [[], [], []];
  d01gc(noting(plain), cube, 7, [1], 1, "itrans", 2);
  d01gc(noting(mapped), cube, 7, [1], 1, "itrans", 0);
  d01gc(noting(usual), cube, 7, [1], 1);
  expect(mapped.flat()).toEqual(plain.map(([y]) => expect.closeTo(y * y * (3 - 2 * y), 14)));
  expect(usual).toEqual(mapped);
});

test.each([
  [1, [], 1],
  [20, [], 20],
  [21, ["ndim", 2], 2],
])("d01gc, with a vk of length %i and %j, works in %i dimensions", (length, optional, n) => {
  const [, res, , ifail] = d01gc(
    (ndim) => ndim,
    cube,
    1,
    zeros(length),
    1,
    "itrans",
    1,
    ...optional,
  );
  expect(ifail).toBe(0);
  expect(res).toBeCloseTo(n, 13);
});

test.each([
  // The mistake, ifail, then npts, vk, nrand.
  ["an empty vk", 1, 1, [], 1],
  ["a vk of length 21", 1, 1, zeros(21), 1],
  ["npts = 0", 2, 0, [0], 1],
  ["nrand = 0", 3, 1, [0], 0],
])("d01gc refuses %s with NAG:error_p%i", (_, ifail, npts, vk, nrand) => {
  const callback = vi.fn();
  expect(() => d01gc(callback, callback, npts, vk, nrand)).toThrow(
    expect.objectContaining({ constructor: NagFailure, ifail, identifier: `NAG:error_p${ifail}` }),
  );
  expect(callback).not.toHaveBeenCalled();
});

test("d01gc warns and returns with its ifail after nag_issue_warnings(true)", () => {
  nag_issue_warnings(true);
  const [, res, err, ifail] = d01gc(example, cube, 1, [0, 0], 1, "ndim", 0);
  expect([res, err, ifail]).toEqual([0, 0, 1]);
  expect(printed()).toContain("(NAG:warning): d01gc: ifail = 1.");
});
