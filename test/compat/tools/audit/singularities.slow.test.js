import { expect, test } from "vitest";
import { audit } from "quadrature-d01/audit";
import { d01aj, d01al, d01am, d01da, d01fc, withMessages } from "quadrature-d01/toolbox";
import { uniformDraw } from "../../../../build/src/common/random.js";

const quietAudit = (run) => audit(() => withMessages(run).value);

/** Each draw gives a call and its true value. Returns the share that was checked. */
async function survey(draws, make) {
  let checked = 0;
  for (let i = 0; i < draws; i++) {
    const [run, truth, tolerance] = make((k) => uniformDraw(35 + k, i));
    const report = await quietAudit(run);
    const [finding] = report.findings;
    const isRight = Math.abs(report.value[0] - truth) <= tolerance * Math.abs(truth);
    if (finding?.foundError >= 0) {
      expect(Math.abs(finding.found - truth)).toBeLessThanOrEqual(
        finding.foundError + 1e-15 * Math.abs(truth),
      );
    }
    if (isRight) expect(finding?.verdict ?? "warned").toBe("warned");
    checked += report.checked;
  }
  return checked / draws;
}

test.each([
  ["a decay", (u) => Math.exp(-u), 1],
  ["x² exp(-x)", (u) => u * u * Math.exp(-u), 2],
  ["Planck's law", (u) => u ** 3 / Math.expm1(u), Math.PI ** 4 / 15],
  ["Fermi's law", (u) => u / (Math.exp(u) + 1), Math.PI ** 2 / 12],
])("%s is checked at every scale from 1e5 to 1e40", async (_, shape, truth) => {
  const share = await survey(40, (draw) => {
    const scale = 10 ** (5 + 35 * draw(0));
    return [() => d01am((x) => shape(x / scale) / scale, 0, 1, 0, 1e-8), truth, 1e-8];
  });
  expect(share).toBe(1);
});

test.each([
  ["a power", (d, p) => d ** -p, (c, p) => c ** (1 - p) / (1 - p)],
  ["a logarithm", Math.log, (c) => c * Math.log(c) - c],
])("%s inside the range is checked, at any scale", async (_, shape, primitive) => {
  const share = await survey(60, (draw) => {
    const [c, p, scale] = [draw(0), 0.75 * draw(1), 10 ** (60 * draw(2) - 30)];
    const tolerance = 10 ** -(3 + 7 * draw(3));
    const f = (x) => shape(Math.abs(x - c * scale) / scale, p) / scale;
    return [
      () => d01aj(f, 0, scale, 0, tolerance),
      primitive(c, p) + primitive(1 - c, p),
      tolerance,
    ];
  });
  expect(share).toBeGreaterThan(0.95);
});

test("the advice names a singularity's break-point, and that mends the call", async () => {
  const f = (x) => Math.log(Math.abs(x - 0.7123));
  const { findings } = await quietAudit(() => d01aj(f, 0, 1, 0, 1e-10, "lw", 20));
  expect(findings[0].advice).toMatch(
    /logarithmic singularity at 0\.7123\..*d01al the point 0\.7123/,
  );
  expect(d01al(f, 0, 1, [0.7123], 0, 1e-10)[0]).toBeCloseTo(
    0.7123 * Math.log(0.7123) + 0.2877 * Math.log(0.2877) - 1,
    9,
  );
});

const square = (from, f) => () =>
  d01da(
    from,
    1,
    () => from,
    () => 1,
    f,
    1e-6,
  );

test("a second opinion that never saw the call's spot gives no value", async () => {
  const spot = (x, y) => Math.exp(-(x * x + (y - 0.8) ** 2) / 2e-6) / (2e-6 * Math.PI);
  const { findings } = await quietAudit(square(-1, spot));
  expect(findings).toMatchObject([{ verdict: "warned", found: NaN }]);
});

test("a divergence in a region is named, in the routine's own variables", async () => {
  const f = (x, y) => 1 / (x + y - 0.7123) ** 2;
  const adviceOn = async (run) => (await quietAudit(run)).findings[0].advice;
  expect(await adviceOn(square(0, f))).toMatch(/not seem to exist.* y = .*, x = .*power -2/);
  expect(await adviceOn(() => d01fc([0, 0], [1, 1], 0, 1e4, (_, z) => f(...z), 1e-4))).toContain(
    "not seem to exist",
  );
  expect(await adviceOn(square(0, (x, y) => 1 / Math.hypot(x - 0.3, y - 0.41)))).not.toContain(
    "not seem to exist",
  );
});
