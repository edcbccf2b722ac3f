// Advice that does not ask for another audit mends the call, and no advice splits a range at its end.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../../support/close.js";
import { pick, seeded } from "../../../support/families.js";
import { cutsIn, powerAtEnd } from "./line-families.js";

const { abs, exp, PI, sqrt } = Math;

/** The seeded problems on which d01ajf is found wrong, each with the advice on it. */
async function wrongCalls(draws, make) {
  const draw = seeded(7);
  const wrong = [];
  for (let i = 0; i < draws; i++) {
    const problem = make(draw);
    const [finding] = (await audit(() => call("d01ajf", problem))).findings;
    if (finding?.verdict === "wrong") wrong.push({ problem, advice: finding.advice });
  }
  expect(wrong.length).toBeGreaterThan(draws / 4);
  return wrong;
}

/** The results of following the advice, in each way that it offers. */
function resultsAfter(advice, problem) {
  if (advice.includes("Use d01rgf")) return [call("d01rgf", problem).dinest];
  const points = cutsIn(advice);
  const ends = [problem.a, ...points, problem.b];
  const parts = ends.slice(1).map((b, i) => call("d01ajf", { ...problem, a: ends[i], b }).result);
  return [parts.reduce((sum, part) => sum + part), call("d01alf", { ...problem, points }).result];
}

/** Returns the share of the advice that was given as tried. */
function expectMended(wrong) {
  const tried = wrong.filter(({ advice }) => !advice.includes("audit again"));
  for (const { problem, advice } of tried) {
    for (const result of resultsAfter(advice, problem)) {
      expectClose(result, problem.exact, 2 * problem.epsrel);
    }
  }
  return tried.length / wrong.length;
}

test("a softened end gets a remedy, and never a split at that end", async () => {
  const wrong = await wrongCalls(100, (draw) =>
    powerAtEnd(draw, pick(draw, [0, 0, 1]), 10 ** draw(-13, -7)),
  );
  for (const { problem, advice } of wrong) {
    const [, first] = /plit at ([-+\d.e]*\d)/.exec(advice) ?? [];
    expect([problem.a, problem.b], advice).not.toContain(Number(first));
  }
  expect(expectMended(wrong)).toBeGreaterThan(0.8);
});

test("a split at a thin layer meets the tolerance, or asks for another audit", async () => {
  const wrong = await wrongCalls(100, (draw) => {
    const width = 10 ** draw(-11, -6);
    const epsrel = 10 ** draw(-9, -4);
    return { f: (x) => exp(-(1 - x) / width), exact: width, a: 0, b: 1, epsabs: 0, epsrel };
  });
  expect(expectMended(wrong)).toBeGreaterThan(0.3);
});

test("several narrow lines are named, and one split mends them all", async () => {
  const wrong = await wrongCalls(40, (draw) => {
    const count = pick(draw, [2, 3, 4, 5]);
    const lines = Array.from({ length: count }, (_, k) => ({
      centre: 400 + (300 * (k + draw(0.1, 0.9))) / count,
      width: draw(0.05, 0.2),
      height: draw(0.5, 5),
    }));
    const slope = pick(draw, [0, 0.01]);
    const lineAt = (x, { centre, width, height }) => height * exp(-(((x - centre) / width) ** 2));
    return {
      f: (x) => lines.reduce((sum, line) => sum + lineAt(x, line), 1 + slope * (x - 550)),
      exact: lines.reduce((sum, { width, height }) => sum + height * width * sqrt(PI), 300),
      a: 400,
      b: 700,
      epsabs: 0,
      epsrel: 1e-8,
      lines,
    };
  });
  expect(expectMended(wrong)).toBe(1);
  for (const { problem, advice } of wrong) {
    const [, places] = /near (.*?) were missed/.exec(advice) ?? [];
    for (const place of places?.split(/, | and /) ?? []) {
      const isOnLine = problem.lines.some(({ centre, width }) => abs(place - centre) < 2 * width);
      expect(isOnLine, advice).toBe(true);
    }
  }
  expect(wrong.filter(({ advice }) => advice.includes("near")).length).toBeGreaterThan(20);
});

test("the break-points that are advised for d01raf mend a missed peak, in any units", async () => {
  const draw = seeded(7);
  let mended = 0;
  for (let i = 0; i < 40; i++) {
    const [b, centre, width] = [10 ** draw(-10, 30), draw(0.1, 0.9), 10 ** draw(-3.7, -3)];
    const f = (x) => (exp(-x / b) + 50 * exp(-(((x / b - centre) / width) ** 2))) / b;
    const problem = { f, ni: 1, a: 0, b };
    const [finding] = (await audit(() => call("d01raf", problem))).findings;
    if (finding?.verdict !== "wrong") continue;
    const points = /Give (.*) as /
      .exec(finding.advice)[1]
      .split(/, | and /)
      .map(Number);
    const options = ["Primary Division Mode = MANUAL", `Primary Divisions = ${points.length + 1}`];
    const x = new Float64Array(200);
    x.set(points);
    const { dinest } = call("d01raf", { ...problem, options, x, lenx: x.length });
    expectClose(dinest[0], 1 - exp(-1) + 50 * width * sqrt(PI), 3e-8);
    mended++;
  }
  expect(mended).toBeGreaterThan(20);
});
