import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

const IMPORT = 'import { d01aj, d01gc } from "quadrature-d01/toolbox";\n';
const sweep = (calls, f = "i * x") =>
  `${IMPORT}for (let i = 0; i < ${calls}; i++) d01aj((x) => ${f}, 0, 1, 0, 1e-8);`;
const reportOf = ({ status, stdout }) => ({ status, ...JSON.parse(stdout) });

test("a record of the first version still opens", () => {
  const { command } = project({ "port.js": read("version-1.js") });
  expect(
    reportOf(
      command("compare", "--json", resolve("test/compat/tools/compare/version-1.jsonl"), "port.js"),
    ),
  ).toMatchObject({ status: 0, compared: 7, outputsAgree: true });
});

function read(name) {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

test("a record that is cut or altered is refused, and one with other line ends is not", () => {
  const text = read("version-1.jsonl");
  const variants = {
    "has been cut": text.slice(0, text.lastIndexOf("{")),
    "cut short": text.slice(0, 900),
    "has been altered": text.replace('"b":1', '"b":2'),
    "been altered": text.split("\n").toSpliced(4, 1).join("\n"),
    "its version is 5": text.replace('"version":1', '"version":5'),
    "does not begin": 'throw new Error("it was run")',
  };
  const { command, write } = project({ "good.jsonl": `\ufeff${text.replaceAll("\n", "\r\n")}` });
  for (const [complaint, variant] of Object.entries(variants)) {
    write({ "bad.jsonl": variant });
    expect(command("compare", "good.jsonl", "bad.jsonl")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(complaint),
    });
  }
  write({ "mac.jsonl": text.replaceAll("\n", "\r") });
  expect(command("compare", "good.jsonl", "mac.jsonl").status).toBe(0);
});

test("nothing to compare, a program that does not start, and a file of another kind give 2", () => {
  const { command, cwd } = project({
    "none.js": "",
    "broken.js": "let let",
    "one.js": sweep(1),
    "cases.jsonl": '{"routine":"d01ajf"}',
  });
  const runs = [
    ["compare", "none.js", "none.js"],
    ["compare", "one.js", "broken.js"],
    ["compare", "one.js", "missing.js"],
    ["compare", "--tol", "tight", "one.js", "one.js"],
    ["compare", "--html", "none.js", "one.js"],
    ["compare", "--html", "broken.js", "one.js", "one.js"],
    ["record", "--out", "cases.jsonl", "one.js"],
    ["record", "--out", "new.jsonl", "none.js"],
  ].map((words) => command(...words));
  expect(runs.map(({ status }) => status)).toEqual(runs.map(() => 2));
  expect([runs[1].stderr, readFileSync(join(cwd, "cases.jsonl"), "utf8")]).toEqual([
    expect.stringContaining("SyntaxError"),
    '{"routine":"d01ajf"}',
  ]);
});

test("--tol widens what counts as the same", () => {
  const { command } = project({ "one.js": sweep(3), "other.js": sweep(3, "i * x * 1.00001") });
  expect(
    ["1e-6", "1e-4"].map((tol) => command("compare", "--tol", tol, "one.js", "other.js").status),
  ).toEqual([1, 0]);
});

test("a record keeps to its limit, and the calls beyond it are counted as not compared", () => {
  const { command, cwd } = project({ "long.js": sweep(3000, "Math.sqrt(i + x)") });
  expect(command("record", "--max-mb", "0.2", "--out", "long.jsonl", "long.js").stderr).toMatch(
    /3000 calls.*reached its limit/,
  );
  expect(statSync(join(cwd, "long.jsonl")).size).toBeLessThan(0.21e6);
  const { status, compared, notCompared } = reportOf(
    command("compare", "--json", "long.jsonl", "long.js"),
  );
  expect([status, compared > 100, notCompared > 2000, compared + notCompared]).toEqual([
    2,
    true,
    true,
    3000,
  ]);
});

test("of a huge call the first points are kept, and a later slip shows in its result", () => {
  const huge = (f) => `${IMPORT}let n = 0; d01gc((_, x) => ${f}, () => [0, 1], 6, [0, 0], 2);`;
  const { command } = project({
    "one.js": huge("x[0]"),
    "other.js": huge("++n > 150000 ? 0 : x[0]"),
  });
  expect(reportOf(command("compare", "--json", "one.js", "one.js"))).toMatchObject({
    status: 0,
    comparedInPart: 1,
  });
  expect(reportOf(command("compare", "--json", "one.js", "other.js")).difference.kind).toBe(
    "result",
  );
});

test("both programs get an input that comes slowly and never ends", () => {
  const { shell, bin } = project({
    "line.js": `${IMPORT}process.stdin.once("data", (text) => { d01aj(Math.exp, 0, parseInt(text), 0, 1e-8); process.exit(); });`,
  });
  expect(
    shell(`(sleep 0.5; while echo 2; do sleep 0.1; done) | "${bin}" compare line.js line.js`),
  ).toMatchObject({ status: 0, stdout: expect.stringContaining("1 call agrees") });
});
