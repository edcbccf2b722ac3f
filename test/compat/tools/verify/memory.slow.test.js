import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

const CASES = 20_000;
const INPUTS = { routine: "d01ajf", a: 0, b: 1, epsabs: 0, epsrel: 1e-9, result: "0.500000" };
const cases = Array.from({ length: CASES }, (_, i) => ({
  ...INPUTS,
  f: `x+0*${i}`,
  origin: `run\r\n${i}`,
}));

const FILES = {
  "many.csv": [Object.keys(cases[0]), ...cases.map(Object.values)]
    .map((cells) => `"${cells.join('","')}"`)
    .join("\n"),
  "many.json": JSON.stringify(cases, null, 2),
  "many.jsonl": cases.map((one) => JSON.stringify(one)).join("\n"),
};

test.each(Object.keys(FILES))(
  "in %s, cases that pass take no memory, and their origins one short line",
  (name) => {
    const { bin, run } = project({ [name]: FILES[name] });
    const { stdout } = run(process.execPath, ["--max-old-space-size=24", bin, "verify", name]);
    expect(stdout).toMatch(
      RegExp(`  run.{0,60}1000 or more in all\\)\\n\\n${CASES} of ${CASES} cases passed`),
    );
  },
);

test("a line of 200 MB is read", () => {
  const line = JSON.stringify({ ...INPUTS, f: "x", origin: "o".repeat(2e8) });
  const { bin, run } = project({ "long.jsonl": line });
  expect(run(process.execPath, [bin, "verify", "long.jsonl"]).stdout).toContain("1 of 1 case");
});
