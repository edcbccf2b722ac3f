// In several dimensions the audit passes only what it has confirmed, and it confirms most right calls.
import { audit } from "quadrature-d01/audit";
import { describe, expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { seeded } from "../../../support/families.js";
import { ballByLimits, inCube, randomBall, SHAPES } from "./region-families.js";

const { abs, floor } = Math;

/** The audit's word on each call that ends with ifail 0, and the call's true error. */
async function outcomesOf(draws, make) {
  const draw = seeded(5);
  const outcomes = [];
  for (let i = 0; i < draws; i++) {
    const { run, exact } = make(draw);
    const { value, findings, checked } = await audit(run);
    if (value.ifail !== 0) continue;
    const error = abs(value.result - exact);
    outcomes.push({
      verdict: findings[0]?.verdict ?? (checked > 0 ? "passed" : "unchecked"),
      relativeError: error / abs(exact),
      inStatedErrors: error / value.stated,
    });
  }
  return outcomes;
}

const withVerdict = (outcomes, wanted) => outcomes.filter(({ verdict }) => verdict === wanted);
const inCubes = (routine, shape, mostDimensions) => (draw) =>
  inCube(routine, shape, floor(draw(2, mostDimensions + 1)), draw);

const MOST_DIMENSIONS = { d01gdf: 12, d01gbf: 12, d01fcf: 6, d01esf: 6 };

describe("a result that is far off is not passed", () => {
  test("71 ± 58, for the volume 27,060 of a ball in 20 dimensions", async () => {
    const { findings } = await audit(ballByLimits(20, 2, 4, 5, 0).run);
    expect(findings).toMatchObject([
      { verdict: "doubtful", advice: expect.stringContaining("handful of points") },
    ]);
  });

  test("for any of 33 balls in 15 to 20 dimensions", async () => {
    const outcomes = await outcomesOf(33, (draw) => randomBall(draw, 15, 20, 0));
    const farOff = outcomes.filter(({ inStatedErrors }) => inStatedErrors > 3);
    expect(farOff.length).toBeGreaterThan(20);
    expect(farOff.filter(({ verdict }) => !/wrong|doubtful/.test(verdict))).toEqual([]);
  });

  test.each([
    ["d01gdf", "ball"],
    ["d01fcf", "ball"],
    ["d01fcf", "peak"],
    ["d01esf", "ball"],
    ["d01esf", "peak"],
  ])("for %s on a small %s, in any units", async (routine, name) => {
    const outcomes = await outcomesOf(12, inCubes(routine, SHAPES[name], MOST_DIMENSIONS[routine]));
    const farOff = outcomes.filter(({ inStatedErrors }) => inStatedErrors > 10);
    expect(farOff.length).toBeGreaterThan(4);
    expect(withVerdict(farOff, "passed")).toEqual([]);
  });
});

describe("a right result is not accused", () => {
  test.each([
    ["d01gdf", 1],
    ["d01gbf", 1],
    ["d01fcf", 0.8],
    ["d01esf", 0.8],
  ])("for %s on Genz's families, and a share of %d is confirmed", async (routine, share) => {
    const outcomes = await outcomesOf(40, inCubes(routine, SHAPES.Genz, MOST_DIMENSIONS[routine]));
    const right = outcomes.filter(({ inStatedErrors }) => inStatedErrors <= 2);
    expect(right.length).toBeGreaterThan(8);
    expect(right.filter(({ verdict }) => /wrong|doubtful/.test(verdict))).toEqual([]);
    expect(withVerdict(right, "passed").length).toBeGreaterThanOrEqual(share * right.length);
  });

  test("for balls in up to 8 dimensions, which are all confirmed", async () => {
    const outcomes = await outcomesOf(30, (draw) => randomBall(draw, 2, 8, 0));
    expect(withVerdict(outcomes, "passed")).toHaveLength(30);
  });

  test("for a lattice result from few points in a corner, if it is good to a tenth and says so", async () => {
    const outcomes = await outcomesOf(40, inCubes("d01gdf", SHAPES.corner, 12));
    const right = outcomes.filter(
      ({ relativeError, inStatedErrors }) =>
        inStatedErrors <= 2 && relativeError / inStatedErrors < 0.1,
    );
    expect(right.length).toBeGreaterThan(20);
    expect(withVerdict(right, "passed")).toEqual(right);
  });
});

test("an integrand that is 0 wherever it is sampled is unchecked, with that reason", async () => {
  const speck = () => ({ f: (x) => Number(x.every((t) => abs(t - 0.3) < 1e-3)), exact: 2e-3 ** 4 });
  expect(await audit(inCube("d01fcf", speck, 4, seeded(1)).run)).toMatchObject({
    checked: 0,
    uncheckedSites: [{ reason: expect.stringContaining("0 at every point") }],
  });
});

test("a lattice result whose shifts agree by chance is doubtful, and gets a true value", async () => {
  const [from, width] = [0.18522, 0.009988];
  const slab = { f: ([x]) => Number(x > from && x < from + width), lower: () => 0, upper: () => 1 };
  const { value, findings } = await audit(() =>
    call("d01gdf", { ...slab, ndim: 2, npts: 1, nrand: 2, itrans: 1 }),
  );
  expect(abs(value.result - width)).toBeGreaterThan(10 * value.err + width / 100);
  expect(findings).toMatchObject([
    { verdict: "doubtful", advice: expect.stringContaining("is off by far more than its err") },
  ]);
  expect(abs(findings[0].found - width)).toBeLessThan(findings[0].foundError);
});
