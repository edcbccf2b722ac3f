// Which of a busy program's calls the audit checks.
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { integral } from "./integral.js";

test("a wrapper's calls are told apart by their way, and by their integrand", async () => {
  const bell = (x) => Math.exp(-x * x);
  const outer = (f, reach) => integral(f, -reach, reach);
  const { findings } = await audit(() => {
    for (let i = 0; i < 30_000; i++) outer(bell, 7);
    outer(bell, 7000);
    for (let i = 0; i < 999; i++) outer(i === 777 ? (x) => Math.exp(-1e6 * x * x) : bell, 7);
  });
  const lines = findings.map(({ callers }) =>
    callers.slice(0, 2).map((caller) => Number(caller.split(":").at(-1))),
  );
  const [[wrapper]] = lines;
  expect(lines.sort()).toEqual([
    [wrapper, wrapper + 3],
    [wrapper, wrapper + 4],
  ]);
});

test.each([400, 30_000])(
  "one call of %i that stands out from its site is checked",
  async (calls) => {
    const { findings } = await audit(() => {
      for (let i = 0; i < calls; i++) {
        const width = i === calls - 48 ? 3e-4 : 0.1;
        integral((x) => Math.exp(-(((x - 0.4) / width) ** 2)) / width);
      }
    });
    expect(findings).toMatchObject([
      { verdict: "wrong", occurrences: 1, found: expect.closeTo(Math.sqrt(Math.PI), 9) },
    ]);
  },
);

test("a busy site is checked at a thinning sample of its calls", async () => {
  const { calls, checked } = await audit(() => {
    for (let i = 0; i < 200_000; i++) integral((x) => i * x);
  });
  expect([calls, checked > 200 && checked < 600]).toEqual([200_000, true]);
});
