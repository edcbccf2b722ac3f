// The audit of a wave out to infinity, whose routine has no sub-intervals to show what it saw.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../../support/close.js";
import { pick, seeded } from "../../../support/families.js";
import { cutsIn } from "./line-families.js";

const { abs, cos, exp, log, PI, sqrt } = Math;
const DRAWS = 20;

/** The integral of g(u) cos(ωu) over u > 0, with u and g in random units. */
function inUnits(draw, g, omega, leastExponent = -30) {
  const [length, height] = [10 ** draw(leastExponent, 30), 10 ** draw(-30, 30)];
  const f = (x) => height * g(x / length);
  const area = length * height;
  return { f, a: 0, omega: omega / length, key: 1, epsabs: 1e-8 * area, length, area };
}

async function auditOf(problem) {
  const report = await audit(() => call("d01asf", problem));
  return { ...report, report, advice: report.findings[0]?.advice ?? "" };
}

const DECAYING = {
  "a Lorentzian": (u) => 1 / (1 + u * u),
  "a hyperbola": (u) => 1 / (1 + u),
  "a square root": (u) => 1 / sqrt(1 + u),
};

test.each(Object.entries(DECAYING))("%s on a constant has no integral", async (_, g) => {
  const draw = seeded(1);
  for (let i = 0; i < DRAWS; i++) {
    const constant = pick(draw, [1, -1]) * 10 ** draw(-5, 1);
    const { advice } = await auditOf(inUnits(draw, (u) => g(u) + constant, draw(0.5, 5)));
    expect(advice, `on ${constant}`).toContain("does not seem to exist");
  }
});

test.each(
  Object.entries({
    ...DECAYING,
    "a slight power": (u) => (1 + u) ** -0.01,
    "the reciprocal of a logarithm": (u) => 1 / log(2 + u),
    "a decay that begins far out": (u) => 1 / (1 + u / 1e12),
    "a constant that rounding leaves": (u) => 0.1 + 0.2 - (0.3 * u) / (1 + u),
  }),
)("%s has an integral", async (_, g) => {
  const draw = seeded(2);
  for (let i = 0; i < DRAWS; i++) {
    const { advice } = await auditOf(inUnits(draw, g, draw(0.5, 5)));
    expect(advice).not.toContain("does not seem to exist");
  }
});

test("a difference that tends to 0 has an integral, though rounding makes it 1 far out", async () => {
  const f = (x) => 1 - x * log(1 + 1 / x);
  for (const omega of [0.3, 1, 3, 10, 30, 100, 300]) {
    const { advice } = await auditOf({ f, a: 1, omega, key: 1, epsabs: 1e-8 });
    expect(advice).not.toContain("does not seem to exist");
  }
});

const bump = (centre, width) => (u) => exp(-(((u - centre) / width) ** 2));

test.each([
  ["an exponential", (u) => exp(-u), (omega) => 1 / (1 + omega * omega)],
  ["a Lorentzian", DECAYING["a Lorentzian"], (omega) => (PI / 2) * exp(-omega)],
])("a bump far out on %s is located, and the remedy mends the call", async (_, g, transform) => {
  const draw = seeded(3);
  let mended = 0;
  for (let i = 0; i < DRAWS; i++) {
    const [centre, width, omega] = [draw(200, 400), draw(1, 2), draw(0.5, 1.5)];
    // No cycle of the routine is much shorter than 2π, so in small units it misses the background too.
    const problem = inUnits(draw, (u) => g(u) + bump(centre, width)(u), omega, 0);
    const { advice } = await auditOf(problem);
    const ends = /between (\S+) and (\S+) was missed/.exec(advice).slice(1);
    const [from, to] = ends.map((x) => (x / problem.length - centre) / width);
    expect(from < -1 && from > -10 && to > 1 && to < 10, advice).toBe(true);

    if (advice.includes("audit again")) continue;
    const cuts = [0, ...cutsIn(advice)];
    const sum = cuts
      .map((a, k) => ({ ...problem, a, b: cuts[k + 1], epsrel: 0 }))
      .map((part) => call(part.b ? "d01anf" : "d01asf", part).result)
      .reduce((one, other) => one + other);
    const ofBump = width * sqrt(PI) * exp(-((omega * width) ** 2) / 4) * cos(omega * centre);
    const exact = transform(omega) + ofBump;
    expectClose(sum / problem.area, exact, 2e-8 / abs(exact));
    mended++;
  }
  expect(mended).toBeGreaterThan(DRAWS / 2);
});

test("a missed part that cannot be located is given no place, in words or in the plot", async () => {
  const f = (x) => exp(-x / 3) + 100 * bump(1.234, 0.002)(x);
  const { advice, report } = await auditOf({ f, a: 0, omega: 1, key: 1, epsabs: 1e-8 });
  expect(advice).toMatch(/^The routine has missed part of the integral, and the audit cannot tell/);
  expect(report.toHtml()).toContain("the bulk of the integral");
  expect(report.toHtml()).not.toContain("<polygon");
});
