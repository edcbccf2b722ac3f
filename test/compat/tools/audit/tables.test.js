// The verdict on an integral of tabulated values, and the advice.
import { audit } from "quadrature-d01/audit";
import { d01ga } from "quadrature-d01/toolbox";
import { expect, test } from "vitest";

const integral = (x, f) => d01ga(x, x.map(f))[0];
const findingsOf = async (x, f) => (await audit(() => integral(x, f))).findings;
const geometric = (ratio, length) => Array.from({ length }, (_, k) => 1e-6 * ratio ** k);
const decay = (x) => Math.exp(-x);

test.each([
  ["a logarithmic grid", geometric(2.5, 31), decay],
  ["a cluster of points", [0, 1e-9, 2e-9, 3e-9, 1, 2, 3], (x) => 1 + x],
])("a result that no monotonic function could have is doubtful, on %s", async (_, x, f) => {
  expect(await findingsOf(x, f)).toMatchObject([{ verdict: "doubtful" }]);
});

test.each([
  ["a peak between two points", [0, 1, 2, 3], (x) => x * (3 - x)],
  ["a coarse wave", [0, 1, 2.5, 3, 4.5, 6, 7], Math.sin],
  ["a fine logarithmic grid", geometric(1.2, 100), decay],
  ["a constant", geometric(3, 26), () => 0.1],
])("%s passes", async (_, x, f) => {
  expect(await findingsOf(x, f)).toEqual([]);
});

test.each([
  [geometric(3, 26), (x) => 1 / x, 25 * Math.log(3)],
  [geometric(3, 26).reverse(), (x) => 1 / x, -25 * Math.log(3)],
  [geometric(2.5, 31), decay, 1],
])("on a logarithmic grid the advice is to substitute, which works (%#)", async (x, f, exact) => {
  const [{ advice }] = await findingsOf(x, f);
  const [substituted] = d01ga(
    x.map(Math.log),
    x.map((t) => t * f(t)),
  );
  expect(Math.abs(substituted / exact - 1)).toBeLessThan(1e-3);
  expect(advice).toContain(`u = ln x`);
  expect(advice).toContain(`gives ${Number(substituted.toPrecision(7))}.`);
  expect(advice).not.toContain("trapezoidal");
});

test("the advice blames the error estimate only if that did the damage", async () => {
  const [byEstimate] = await findingsOf(geometric(3, 26), (x) => 1 / x);
  const [byCubic] = await findingsOf([0, 100, 101, 102], (x) => (x > 100 ? 2 : 1));
  expect(byEstimate.advice).toMatch(/give 26\.95, but it adds its error estimate/);
  expect(byEstimate.advice).not.toContain("swing");
  expect(byCubic.advice).toMatch(/swing[^]*trapezoidal/);
});
