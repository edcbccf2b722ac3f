import { d01jaf, NagFailure, nagf_quad_md_sphere_bad, ref } from "quadrature-d01";
import { beforeEach, expect, test, vi } from "vitest";

const { abs, cos, exp, PI, sin, sqrt } = Math;
const UNSET = -777;
const one = () => 1;
/** The example, 1/√(1 - ρ²), in spherical coordinates. */
const example = (ndim, x) => 1 / sqrt((1 - x[0]) * (1 + x[0]));
/** Its integral over the unit disc is π (1 - 1/e). */
const bump = (ndim, x) => exp(-(x[0] ** 2) - x[1] ** 2);

const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
const printed = () => stderr.mock.calls.flat().join("\n");

let result, esterr, nevals, ifail;
beforeEach(() => {
  [result, esterr, nevals, ifail] = [ref(UNSET), ref(UNSET), ref(UNSET), ref(1)];
  stderr.mockClear();
});

const outputs = () => [result.value, esterr.value, nevals.value, ifail.value];

function expectWithin(exact, epsr) {
  expect(ifail.value).toBe(0);
  expect(abs(result.value / exact - 1)).toBeLessThanOrEqual(epsr);
  expect(esterr.value / exact).toBeLessThanOrEqual(epsr);
}

// NAG's transformations are unpublished, so its printed digits can be met only to the tolerance.
test.each([
  [2, 193, 6.28318530718],
  [4, 2873, 13.1594725348],
])("d01jaf solves its example in %i dimensions within NAG's %i evaluations", (n, most, exact) => {
  let calls = 0;
  const f = (ndim, x) => (calls++, example(ndim, x));
  d01jaf(f, n, 1, 0, 0.5e-4, 0, 1, result, esterr, nevals, ifail);
  expectWithin(exact, 0.5e-4);
  expect(nevals.value).toBe(calls);
  expect(calls).toBeLessThanOrEqual(most);
});

test("d01jaf has its long name", () => {
  expect(nagf_quad_md_sphere_bad).toBe(d01jaf);
});

test.each([
  [2, 4 * PI],
  [3, (128 / 15) * PI],
  [4, (16 / 3) * PI ** 2],
])("d01jaf, with icoord 0, gives f ndim and %i Cartesian coordinates", (n, exact) => {
  const shapes = new Set();
  const f = (ndim, x) => (shapes.add(10 * ndim + x.length), x[ndim - 1] ** 2);
  d01jaf(f, n, 2, 0, 1e-4, 0, 0, result, esterr, nevals, ifail);
  expectWithin(exact, 1e-4);
  expect([...shapes]).toEqual([11 * n]);
});

test("d01jaf, with icoord 1, gives f ρ, then an angle up to π, then one up to 2π", () => {
  const largest = [0, 0, 0];
  const f = (ndim, x) => {
    for (let j = 0; j < ndim; j++) largest[j] = Math.max(largest[j], x[j]);
    // x3² + 2 x1², with no Jacobian.
    return (x[0] * cos(x[1])) ** 2 + 2 * (x[0] * sin(x[1]) * sin(x[2])) ** 2;
  };
  d01jaf(f, 3, 2, 0, 1e-8, 0, 1, result, esterr, nevals, ifail);
  expectWithin((128 / 5) * PI, 1e-8);
  expect([2, PI, 2 * PI].map((end, j) => largest[j] > 0.8 * end && largest[j] <= end)).toEqual([
    true,
    true,
    true,
  ]);
});

test.each([
  [3, 1e-4],
  [4, 1e-10],
])("d01jaf's method %i takes a severe singularity in the distance from the surface", (m, epsr) => {
  // (α² - ρ²)^-0.7 for α = 2, which the document writes in λ = α - ρ.
  const f = (ndim, x) => (x[0] * (4 - x[0])) ** -0.7;
  d01jaf(f, 2, 2, 0, epsr, m, 2, result, esterr, nevals, ifail);
  expectWithin((PI * 4 ** 0.3) / 0.3, epsr);
});

test.each([
  [5, 1e-4],
  [6, 1e-10],
])("d01jaf's method %i takes a singularity at the centre", (method, epsr) => {
  d01jaf((ndim, x) => x[0] ** -1.5, 2, 4, 0, epsr, method, 1, result, esterr, nevals, ifail);
  expectWithin(8 * PI, epsr);
});

test.each([
  [1.1e-6, 1, 2],
  [1e-6, 2, 1],
])("d01jaf's method 0, at epsr %d, is method %i and not %i", (epsr, same, other) => {
  const [chosen, ...named] = [0, same, other].map((method) => {
    d01jaf(bump, 2, 1, 0, epsr, method, 0, result, esterr, nevals, ref(0));
    return outputs();
  });
  expect(chosen).toEqual(named[0]);
  expect(chosen).not.toEqual(named[1]);
});

test("d01jaf takes epsa as absolute and epsr as relative, and ignores their signs", () => {
  const f = (ndim, x) => 1e6 * bump(ndim, x);
  const solve = (epsa, epsr) => {
    d01jaf(f, 2, 1, epsa, epsr, 2, 0, result, esterr, nevals, ref(0));
    return { error: abs(result.value - 1e6 * PI * (1 - exp(-1))), nevals: nevals.value };
  };
  const [absolute, relative] = [solve(1e-3, 0), solve(0, 1e-3)];
  expect(absolute.error).toBeLessThanOrEqual(1e-3);
  expect(relative.error).toBeLessThanOrEqual(2e3);
  expect(relative.nevals).toBeLessThan(absolute.nevals);
  expect([solve(-1e-3, 0), solve(0, -1e-3)]).toEqual([absolute, relative]);
});

test("d01jaf raises an epsr of 0 to ten times the machine precision", () => {
  d01jaf(bump, 2, 1, 0, 10 * 2 ** -53, 2, 0, result, esterr, nevals, ifail);
  const atTheFloor = outputs();
  ifail.value = 1;
  d01jaf(bump, 2, 1, 0, 0, 2, 0, result, esterr, nevals, ifail);
  expect(outputs()).toEqual(atTheFloor);
});

test("d01jaf accepts a radius of 0", () => {
  d01jaf(one, 3, 0, 0, 1e-4, 0, 0, result, esterr, nevals, ifail);
  expect([result.value, esterr.value, ifail.value]).toEqual([0, 0, 0]);
});

test("d01jaf gives ifail 1 and a usable result when a jump uses up its evaluations", () => {
  d01jaf((ndim, x) => (x[0] < 0.3 ? 1 : 0), 2, 1, 0, 1e-9, 1, 1, result, esterr, nevals, ifail);
  expect(ifail.value).toBe(1);
  expect(result.value).toBeCloseTo(0.09 * PI, 2);
});

test("d01jaf gives ifail 2 and the best result when round-off prevents the tolerance", () => {
  d01jaf((ndim, x) => exp(x[0]), 2, 1, 0, 0, 0, 0, result, esterr, nevals, ifail);
  expect(ifail.value).toBe(2);
  // 2π I₁(1).
  expect(result.value).toBeCloseTo(2 * PI * 0.565159103992485, 13);
});

test("d01jaf gives ifail 3 for a singularity too severe for method 2, which method 4 takes", () => {
  d01jaf(example, 2, 1, 0, 1e-12, 2, 1, result, esterr, nevals, ifail);
  expect(ifail.value).toBe(3);
  expect(abs(result.value - 2 * PI)).toBeLessThan(1e-5);
  const f = (ndim, x) => 1 / sqrt(x[0] * (2 - x[0]));
  d01jaf(f, 2, 1, 0, 1e-12, 4, 2, result, esterr, nevals, ifail);
  expectWithin(2 * PI, 1e-12);
});

test.each([
  // The mistake, then ndim, radius, method, icoord.
  ["ndim = 1", 1, 1, 0, 0],
  ["ndim = 5", 5, 1, 0, 0],
  ["radius < 0", 2, -1e-300, 0, 0],
  ["method = -1", 2, 1, -1, 0],
  ["method = 7", 2, 1, 7, 0],
  ["icoord = -1", 2, 1, 0, -1],
  ["icoord = 3", 2, 1, 0, 3],
  ["icoord = 2 for method 2", 2, 1, 2, 2],
  ["icoord = 2 for method 5", 2, 1, 5, 2],
  ["icoord = 0 for method 3", 2, 1, 3, 0],
  ["icoord = 1 for method 4", 2, 1, 4, 1],
])("d01jaf refuses %s with ifail 4", (_, ndim, radius, method, icoord) => {
  const f = vi.fn(one);
  d01jaf(f, ndim, radius, 0, 1e-4, method, icoord, result, esterr, nevals, ifail);
  expect([ifail.value, result.value, esterr.value, f.mock.calls.length]).toEqual([4, 0, 0, 0]);
});

test("d01jaf, entered with ifail 1, returns its code in silence", () => {
  d01jaf(one, 9, 1, 0, 1e-4, 0, 0, result, esterr, nevals, ifail);
  expect([ifail.value, printed()]).toEqual([4, ""]);
});

test("d01jaf, entered with ifail -1, prints and returns", () => {
  ifail.value = -1;
  d01jaf(one, 9, 1, 0, 1e-4, 0, 0, result, esterr, nevals, ifail);
  expect(ifail.value).toBe(4);
  expect(printed()).toContain("ndim = 9");
  expect(printed()).toContain("routine d01jaf: IFAIL =     4\n ** NAG soft failure");
});

test("d01jaf, entered with ifail 0, sets its outputs, prints and throws, even for a warning", () => {
  ifail.value = 0;
  expect(() => d01jaf(example, 2, 1, 0, 1e-12, 2, 1, result, esterr, nevals, ifail)).toThrow(
    expect.objectContaining({ constructor: NagFailure, routine: "d01jaf", ifail: 3 }),
  );
  expect(abs(result.value - 2 * PI)).toBeLessThan(1e-5);
  expect(printed()).toContain("routine d01jaf: IFAIL =     3\n ** NAG hard failure");
});
