// The audit says that an integral does not exist where there is a pole, and nowhere else.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { seeded } from "../../../support/families.js";
import { BOUNDED, DIVERGENT, inUnits } from "./line-families.js";

const { abs, exp } = Math;
const TOLERANCE = 1e-10;
const DRAWS = 60;
/** Within this share of the range from 0, an integrand that shifts x rounds too coarsely for its pole to be named. */
const NEAR_ZERO = 1e-3;

const auditOf = (problem) =>
  audit(() => call("d01ajf", { ...problem, epsabs: 0, epsrel: TOLERANCE }));
const adviceOf = ({ findings }) => findings[0]?.advice ?? "";

test("each of 199 plain steps is checked, and is accused only if its result is wrong", async () => {
  for (let i = 1; i < 200; i++) {
    const c = i / 200 + 0.002;
    const { value, checked, findings } = await auditOf({ ...BOUNDED["a step"](c), a: 0, b: 1 });
    const isRight = abs(value.result / (Math.E - exp(c)) - 1) <= 2 * TOLERANCE;
    expect([checked, ...findings.map(({ verdict }) => verdict)], `at ${c}`).toEqual(
      isRight ? [1] : [1, "wrong"],
    );
  }
});

test.each(Object.entries(BOUNDED))("%s is no singularity, in any units", async (_, shape) => {
  const draw = seeded(1);
  for (let i = 0; i < DRAWS; i++) {
    const problem = inUnits(draw, shape(draw(0.02, 0.98), draw));
    const report = await auditOf(problem);
    expect(adviceOf(report)).not.toMatch(/not seem to exist|singularit(y|ies) at/);
    if (report.value.ifail === 0 && abs(report.value.result / problem.exact - 1) <= TOLERANCE) {
      expect(report).toMatchObject({ checked: 1, findings: [] });
    }
  }
});

test.each(Object.entries(DIVERGENT))("%s has no integral, in any units", async (_, shape) => {
  const draw = seeded(1);
  for (let i = 0; i < DRAWS; i++) {
    const c = draw(0.02, 0.98);
    const problem = inUnits(draw, shape(c, draw));
    const report = await auditOf(problem);
    expect(report.findings).toHaveLength(1);
    if (abs(problem.placeOf(0) - c) < NEAR_ZERO) continue;
    const [, at] = /not seem to exist: at (\S+),/.exec(adviceOf(report)) ?? [];
    expect(problem.placeOf(Number(at))).toBeCloseTo(c, 9);
  }
});

test.each([1e7, 1e9])("the search for a pole stays inside a range of 1 at %d", async (a) => {
  const draw = seeded(3);
  const outside = [];
  for (const shape of [BOUNDED["a step"], DIVERGENT["a simple pole"]]) {
    const { f } = shape(draw(0.02, 0.98));
    const watched = (x) => {
      if (x < a || x > a + 1) outside.push(x);
      return f(x - a);
    };
    await auditOf({ f: watched, a, b: a + 1 });
  }
  expect(outside).toEqual([]);
});
