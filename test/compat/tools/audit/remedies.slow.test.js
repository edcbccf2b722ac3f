// Advice that does not ask for another audit mends the call, and no advice splits a range at its end.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../../support/close.js";
import { pick, seeded } from "../../../support/families.js";
import { cutsIn, powerAtEnd } from "./line-families.js";

const { exp } = Math;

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
