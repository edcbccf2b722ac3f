// Nested integrals share a budget, and the report says what it did not cover.
import { audit } from "quadrature-d01/audit";
import { d01aj } from "quadrature-d01/toolbox";
import { expect, test } from "vitest";

const quad = (f) => d01aj(f, 0, 1, 0, 1e-7)[0];
const inner = (y) => quad((x) => Math.exp(-x * y));
/** Its area is 0.2, and it lies between the points of the first rule. */
const pulse = (y) => (Math.abs(y - 0.47) < 0.002 ? 50 : 0);
function spendBudget() {
  for (let k = 0; k < 10; k++) quad(inner);
}

test("calls that the budget leaves out are said to be so", async () => {
  const report = await audit(spendBudget);
  const spent = { reason: expect.stringContaining("budget for nested integrals was spent") };
  expect(report.incompleteSites).toMatchObject([spent, spent]);
  expect(String(report)).toMatch(/audit is incomplete[^]*INCOMPLETE: d01aj/);
  // Of the 210 inner calls, the sample holds the first 200 and the 205th.
  expect(String(report)).toContain("The sample left out 9 calls");
});

test("a later site is checked, even if its inner call is on the same line", async () => {
  const { findings } = await audit(() => {
    spendBudget();
    quad((y) => quad((x) => x * y) + pulse(y));
  });
  expect(findings).toMatchObject([{ verdict: "wrong", found: expect.closeTo(0.45, 8) }]);
});

test("the extra evaluations include those of the inner integrals", async () => {
  let count = 0;
  const main = () => quad((y) => (count++, quad((x) => (count++, x * y))));
  main();
  const plain = count;
  const report = await audit(main);
  expect(String(report)).toContain(`It made ${count - 2 * plain} extra evaluations`);
});

test("the summary tells of the sample beside a finding", async () => {
  const report = await audit(() => {
    for (let k = 0; k < 300; k++) quad(Math.exp);
    quad(pulse);
  });
  expect(report.findings).toHaveLength(1);
  expect(String(report)).toContain(`The sample left out ${301 - report.checked} calls`);
});
