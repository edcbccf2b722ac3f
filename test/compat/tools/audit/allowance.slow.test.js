// A call in one dimension does not pass where the second opinion shows it to be beyond its allowance.
import { audit } from "quadrature-d01/audit";
import { d01am, withMessages } from "quadrature-d01/toolbox";
import { expect, test } from "vitest";
import { seeded } from "../../../support/families.js";

const { abs, cos, exp, PI } = Math;

test("a slow tail that is off by over two tolerances does not pass", async () => {
  const draw = seeded(8);
  const TOLERANCE = 1e-3;
  for (const k of [1.1146116871267706, ...Array.from({ length: 30 }, () => draw(0.3, 3))]) {
    const f = (x) => cos(k * x) ** 2 / (1 + x * x);
    const report = await audit(() => withMessages(() => d01am(f, 0, 1, 0, TOLERANCE)).value);
    const tolerancesOff = abs(report.value[0] / ((PI / 4) * (1 + exp(-2 * k))) - 1) / TOLERANCE;
    const [finding] = report.findings;
    if (finding?.verdict === "wrong") expect(tolerancesOff).toBeGreaterThan(1);
    if (!finding && report.checked === 1) expect(tolerancesOff).toBeLessThan(2.01);
  }
});
