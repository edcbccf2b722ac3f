// A singularity just outside the range is not taken for one at its end, and one at the end stays confirmed.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { pick, seeded } from "../../../support/families.js";
import { powerAtEnd } from "./line-families.js";

const { abs, PI, sqrt } = Math;

test.each(["d01ajf", "d01akf"])("no verdict on %s at a softened end is false", async (routine) => {
  const draw = seeded(5);
  const DRAWS = 150;
  let checked = 0;
  for (let i = 0; i < DRAWS; i++) {
    const end = pick(draw, [1, 1000, -3, draw(-50, 50), 10 ** draw(-4, 5)]);
    const problem = powerAtEnd(draw, end, abs(end) * 10 ** draw(-14.7, -7));
    const report = await audit(() => call(routine, problem));
    const [finding] = report.findings;
    const { exact, epsrel } = problem;
    const tolerancesOff = abs(report.value.result / exact - 1) / epsrel;
    if (finding?.foundError >= 0) {
      expect(abs(finding.found - exact)).toBeLessThanOrEqual(finding.foundError + 1e-15 * exact);
    }
    if (finding?.verdict === "wrong") expect(tolerancesOff).toBeGreaterThan(1);
    if (!finding && report.checked === 1) expect(tolerancesOff).toBeLessThan(2.01);
    checked += report.checked;
  }
  expect(checked / DRAWS).toBeGreaterThan(0.6);
});

test("a true singularity at an end other than 0 is confirmed", async () => {
  const draw = seeded(6);
  for (let i = 0; i < 60; i++) {
    const radius = 10 ** draw(-3, 3);
    const circle = { f: (x) => 1 / sqrt(radius * radius - x * x), a: 0, b: radius, exact: PI / 2 };
    const problem = { ...(i % 2 ? circle : powerAtEnd(draw, draw(-5, 5), 0)), epsrel: 1e-5 };
    const report = await audit(() => call("d01ajf", { ...problem, epsabs: 0 }));
    expect(report).toMatchObject({ checked: 1, findings: [] });
  }
});
