import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";

const cwd = inject("consumer");
const PROGRAM = "<b>a & b.js";
writeFileSync(
  join(cwd, PROGRAM),
  `import { readFileSync } from "node:fs";
import { d01aj } from "quadrature-d01/toolbox";
const [reach, status] = process.argv.slice(2).map(Number);
console.log(readFileSync(0, "utf8"), d01aj((x) => (Math.abs(x) < 1e-9 && x !== 0 && process.stdout.write("extra"), Math.exp(-x * x)), -reach, reach, 0, 1e-8)[0].toFixed(3));
process.exit(status);`,
);
const audit = (...words) =>
  spawnSync(process.execPath, ["node_modules/.bin/quadrature-d01", "audit", ...words], {
    cwd,
    input: "given",
    encoding: "utf8",
  });

test("the program keeps its streams and arguments, and the report goes to standard error", () => {
  expect(audit(PROGRAM, "7000", "0")).toMatchObject({
    status: 1,
    stdout: "given 0.886\n",
    stderr: expect.stringMatching(/WRONG: d01aj at .*a & b\.js:4\n/),
  });
});

test("the exit status is the program's, or else says whether an integral is wrong", () => {
  expect(
    [audit(PROGRAM, "7", "0"), audit(PROGRAM, "7000", "5"), audit("missing.js"), audit()].map(
      ({ status }) => status,
    ),
  ).toEqual([0, 5, 2, 2]);
});

test("--json is for programs, and --html writes one offline page in which names stay text", () => {
  const { stderr } = audit("--json", "--html", "report.html", PROGRAM, "7000", "0");
  expect(JSON.parse(stderr)).toMatchObject({
    calls: 1,
    checked: 1,
    findings: [{ verdict: "wrong", found: expect.closeTo(Math.sqrt(Math.PI), 9) }],
  });
  const page = readFileSync(join(cwd, "report.html"), "utf8");
  expect(page).toMatch(/<svg/);
  expect(page).not.toMatch(/<b>a|<script|src=|href="http/);
});
