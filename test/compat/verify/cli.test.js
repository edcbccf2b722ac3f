import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "d01-verify-"));
afterAll(() => rmSync(folder, { recursive: true }));

function node(...words) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve("dist/command.js"), ...words],
    {
      encoding: "utf8",
      cwd: folder,
    },
  );
  return { status, stdout, output: stdout + stderr };
}

function verify(contents, ...options) {
  writeFileSync(join(folder, "mine.jsonl"), contents);
  return node("verify", "mine.jsonl", ...options);
}

const line = (expected) =>
  JSON.stringify({
    routine: "d01ajf",
    f: "exp(x)",
    a: 0,
    b: 1,
    epsabs: 0,
    epsrel: 1e-6,
    expect: expected,
  });
const GOOD = line({ ifail: 0, result: "0.171828D+01" });

test.each(["utf8", "utf16le"])(
  "a file in %s with a byte-order mark, CRLF and blank lines passes",
  (encoding) => {
    const { status, output } = verify(Buffer.from(`\uFEFF${GOOD}\r\n\r\n  \r\n${GOOD}`, encoding));
    expect([status, output]).toEqual([0, expect.stringMatching(/d01ajf +2 +2 /)]);
  },
);

test.each(["jsonl", "csv"])("the %s example of the manual passes", (format) => {
  const [, examples] = RegExp(`\`{3}${format}\n([^\`]+)`).exec(
    readFileSync("reference-data/README.md", "utf8"),
  );
  expect(verify(examples).status).toBe(0);
});

test("a failure is listed with its inputs, in text and in JSON", () => {
  const contents = `${GOOD}\n${line({ result: "1.71829" })}\n${line({ ifail: 1 })}`;
  expect(verify(contents)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/line 2.*\n.*expected 1.71829\n.*"f":"exp\(x\)"/),
  });
  expect(JSON.parse(verify(contents, "--json").stdout)).toMatchObject({
    cases: 3,
    passed: 1,
    failures: [{ inputs: { b: 1 } }, {}],
  });
});

test.each([
  "{",
  "null",
  "{}",
  '{"routine":"d01zzf"}',
  '{"algorithm":"qags"}',
  line({}),
  line({ result: [] }),
  line({ reslt: 1 }),
  GOOD.replace("exp(x)", "x^2"),
  line({ result: true }),
  GOOD.replace("exp(x)", "exp("),
])("the malformed line %s is reported by its number", (bad) => {
  expect(verify(`${GOOD}\n\n${bad}\n`)).toMatchObject({
    status: 2,
    output: expect.stringContaining("MALFORMED mine.jsonl, line 3: "),
  });
});

test("an empty file, a missing file and an unknown option are not a pass", () => {
  expect([
    verify("\n").status,
    node("verify", "missing.jsonl").status,
    verify(GOOD, "--jsno").status,
  ]).toEqual([2, 2, 2]);
});

test("npm start shows the seven routines beside NAG's figures", () => {
  const { status, output } = node("verify", "--examples");
  expect([status, output.match(/^d01\w+$/gm).length]).toEqual([0, 7]);
  expect(output).toMatch(/-2\.5432596 +-2\.54326/);
  expect(output).toMatch(/\d+ of 44 examples match .* digit for digit[^]*of d01jaf: /);
});

test.each([
  ["limt", "limit"],
  ["LWW", "lw"],
])("the unknown field %s is refused, and the last line is no pass", (field, nearest) => {
  const { status, stdout, output } = verify(`${GOOD}\n${GOOD.replace("{", `{"${field}":1,`)}`);
  expect([status, output]).toEqual([
    2,
    expect.stringMatching(`"${field}" .* nearest is "${nearest}"`),
  ]);
  expect(stdout).not.toContain("passed.");
});

test("a field in capitals has its effect", () => {
  expect(verify(GOOD.replace("{", '{"LW":4,')).output).toContain("ifail is 1, expected 0");
});

const ROWS = [
  ["ROUTINE", "G", "A", "B", "Omega", "key", "EPSABS", "epsrel", "result", "ifail", "remarks"],
  [
    "D01ANF",
    "EXP(-X**2)*EXP(X**2)",
    "0",
    "pi",
    "0.5",
    "1",
    "0",
    "1.0D-4",
    "  2.00000",
    "0",
    "Größe",
  ],
  ["nagf_quad_dim1_fin_wtrig", "SIN(X)", "0", "PI", "1.0", "2", "0", "1e-4", "1.5708", "", ""],
];
const sheet = (delimiter) => ROWS.map((row) => row.join(delimiter)).join("\r\n");

test.each(
  Object.entries({
    "a JSON array": `[\n${GOOD},\n// a comment\n${GOOD},\n]`,
    CSV: sheet(","),
    "CSV with a title, empty rows and trailing commas": `My runs,,\n\n${sheet(",").replaceAll("\r", ",\n,,,\n# checked\r")}`,
    "semicolons and decimal commas, in Latin-1": Buffer.from(
      sheet(";").replaceAll(".", ","),
      "latin1",
    ),
    "tabs in UTF-16": Buffer.from(`\uFEFF${sheet("\t")}`, "utf16le"),
  }),
)("%s is read", (_, contents) => {
  expect(verify(contents)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 of 2 cases passed"),
  });
});

test("a spreadsheet's wrong figure fails, and its lists and tolerances are read", () => {
  expect(verify(sheet(",").replace("1.5708", "1.5709")).status).toBe(1);
  expect(verify("routine,ndim,npts,vk\nd01gyf,4,631,1 198 82 461").status).toBe(0);
  const table = (tol) =>
    `routine,n,x,y(1),y(2),y(3),y(4),ans,tol\nd01gaf,4,0 1 2 3,0,1,4,9,9.01,${tol}`;
  expect([0.1, 0.001].map((tol) => verify(table(tol)).status)).toEqual([0, 1]);
});

test("--help and --version answer", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect([node("--version").stdout.trim(), node("verify", "--help").stdout, node().status]).toEqual(
    [version, expect.stringContaining("Usage"), 2],
  );
});
