// A narrow line that a call has missed is shown where it is, and the advised split mends the call.
import { audit } from "quadrature-d01/audit";
import { describe, expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../../support/close.js";
import { seeded } from "../../../support/families.js";
import { BACKGROUNDS, cutsIn, inUnits, lineOn } from "./line-families.js";

const { abs, exp } = Math;
const TOLERANCES = { epsabs: 0, epsrel: 1e-8 };
const DRAWS = 80;

/** The seeded lines that the routine misses without a warning, each with the advice on it. */
async function missedLines(routine, background) {
  const draw = seeded(2);
  const missed = [];
  for (let i = 0; i < DRAWS; i++) {
    const line = lineOn(background(draw), draw);
    const problem = { ...inUnits(draw, line), ...TOLERANCES };
    const { value, findings } = await audit(() => call(routine, problem));
    if (value.ifail !== 0 || abs(value.result / problem.exact - 1) < 1e-7) continue;
    expect(findings).toMatchObject([{ verdict: "wrong" }]);
    missed.push({ line, problem, advice: findings[0].advice });
  }
  expect(missed.length).toBeGreaterThan(DRAWS / 4);
  return missed;
}

describe.each(["d01ajf", "d01akf"])("a line that %s misses, in any units,", (routine) => {
  test.each(Object.entries(BACKGROUNDS))("is mended by the advised split: %s", async (_, shape) => {
    for (const { line, problem, advice } of await missedLines(routine, shape)) {
      const cuts = cutsIn(advice);
      const distances = cuts.map((x) => abs(problem.placeOf(x) - line.centre));
      expect(Math.min(...distances), advice).toBeLessThan(line.width);

      const ends = [problem.a, ...cuts, problem.b];
      const parts = ends.slice(1).map((b, i) => call("d01ajf", { ...problem, a: ends[i], b }));
      const sum = parts.reduce((total, { result }) => total + result, 0);
      expectClose(sum, problem.exact, 2 * TOLERANCES.epsrel);
    }
  });
});

test.each(Object.entries(BACKGROUNDS))(
  "the advised points mend the call as break-points too: %s",
  async (_, shape) => {
    for (const { problem, advice } of await missedLines("d01ajf", shape)) {
      const { result } = call("d01alf", { ...problem, points: cutsIn(advice) });
      expectClose(result, problem.exact, 2 * TOLERANCES.epsrel);
    }
  },
);

test("a spectral line is named, and its flat background is plotted without a notch", async () => {
  const f = (x) => 10 + 5 * exp(-(((x - 656.3) / 0.2) ** 2));
  const report = await audit(() => call("d01ajf", { f, a: 400, b: 800, ...TOLERANCES }));
  expect(cutsIn(report.findings[0].advice)).toEqual([656.3]);
  const heightsInPlots = [...report.toHtml().matchAll(/class="believed" points="(.*?)"/g)].map(
    ([, points]) => new Set(points.match(/(?<=,)\S+/g)).size,
  );
  expect(heightsInPlots).toEqual([1, 1]);
});
