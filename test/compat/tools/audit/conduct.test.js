// How the audit behaves towards the program.
import { runInThisContext } from "node:vm";
import { audit } from "quadrature-d01/audit";
import { d01aj } from "quadrature-d01/toolbox";
import { expect, test, vi } from "vitest";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { needsIntegrand } from "../../../../build/compat/tools/verify/fields.js";
import { ROUTINES } from "../../../../build/compat/tools/verify/signatures.js";
import { EQUIVALENTS, valid } from "../../../support/valid.js";
import { integral } from "./integral.js";

const missed = () => integral((x) => Math.exp(-x * x), -7000, 7000);
const dataOf = (outputs) => JSON.stringify({ ...outputs, evaluations: undefined });

test.each(ROUTINES.filter(needsIntegrand))(
  "%s is checked, and gives the same bits",
  async (routine) => {
    const { value, calls, checked, findings } = await audit(() => call(routine, valid(routine)));
    expect(dataOf(value)).toBe(dataOf(call(routine, valid(routine))));
    // The product rule has no known range. The small fixed rules are indeed wrong.
    expect([calls, checked]).toEqual([1, EQUIVALENTS.product.includes(routine) ? 0 : 1]);
    if (
      ![...EQUIVALENTS.gauss, ...EQUIVALENTS.halfHermite, ...EQUIVALENTS.mappedBall].includes(
        routine,
      )
    ) {
      expect(findings).toEqual([]);
    }
  },
);

test.each([
  ["d01ajf", [0, 1]],
  ["d01alf", [0, 0.9, 1]],
  ["d01apf", [0, 1]],
  ["d01aqf", [0.2]],
])("the check of %s stays in the range, and off its special points", async (routine, avoided) => {
  const seen = [];
  await audit(() => call(routine, valid(routine, { f: (x) => (seen.push(x), Math.sqrt(x)) })));
  // The weighted rules themselves evaluate at the ends of their sub-intervals.
  seen.splice(0, call(routine, valid(routine, { f: Math.sqrt })).evaluations);
  expect([
    seen.length > 2000,
    seen.filter((x) => !(x >= 0 && x <= 1) || avoided.includes(x)),
  ]).toEqual([true, []]);
});

test("what the extra evaluations print, throw or lack stays with the audit", async () => {
  const log = vi.spyOn(console, "log");
  for (const misbehave of [() => console.log("extra"), () => NaN, () => integral(() => NaN)]) {
    let count = 0;
    const report = await audit(() => integral((x) => (++count > 21 ? misbehave() : x)));
    expect(report).toMatchObject({
      value: expect.closeTo(0.5, 15),
      calls: 1,
      checked: 0,
      findings: [],
    });
  }
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});

test("an async program is awaited, an exception passes through, and the audit then ends", async () => {
  const report = await audit(async () => (await Promise.resolve(), missed(), missed()));
  expect(report.findings).toMatchObject([
    { occurrences: 2, site: expect.stringMatching(/integral\.js:\d+$/) },
  ]);
  await expect(audit(() => Promise.reject(new RangeError("mine")))).rejects.toThrow("mine");
  await expect(audit(5)).rejects.toThrow("audit(() => main())");
  let count = 0;
  integral((x) => (count++, x));
  expect(count).toBe(21);
});

test("a file name cannot steer the terminal", async () => {
  const program = runInThisContext(
    "(solve) => solve((x) => Math.exp(-x * x), -7e3, 7e3, 0, 1e-8)",
    { filename: "a\x1b[2Jb.js" },
  );
  const text = String(await audit(() => program(d01aj)));
  expect([text.includes("a\ufffd[2Jb.js:1"), text.includes("\x1b")]).toEqual([true, false]);
});

test.each(["d01rjf", "d01rjc", "d01esf", "d01gdc"])(
  "a counter in the arrays of %s does not see the audit",
  async (routine) => {
    const counted = () => {
      const [iuser, ruser] = [[0], new Float64Array(1)];
      const f = (x) => (iuser[0]++, ruser[0]++, valid(routine).f(x));
      call(routine, valid(routine, { f, iuser, ruser, comm: { iuser, user: ruser } }));
      return [iuser[0], ruser[0]];
    };
    const report = await audit(counted);
    expect(report.value).toEqual(counted());
    expect(String(report)).toMatch(/It made \d{4,} extra evaluations/);
  },
);

test("nested integrals do not multiply the cost, and the audit's own are not counted", async () => {
  let count = 0;
  const { calls, value } = await audit(() =>
    integral((x) => integral((y) => integral((z) => (count++, x * y * z)))),
  );
  expect([calls, value]).toEqual([1 + 21 + 21 ** 2, expect.closeTo(1 / 8, 14)]);
  expect(count).toBeLessThan(1e7);
});

test.each([1, 2])("d01asf at frequency 0 is right with key %i, and is found so", async (key) => {
  const inputs = valid("d01asf", { f: (x) => Math.exp(-x), omega: 0, key });
  const { calls, findings } = await audit(() => call("d01asf", inputs));
  expect([calls, findings]).toEqual([1, []]);
});
