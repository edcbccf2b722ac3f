import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "d01-verify-"));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (...words) => nodeWith([], ...words);

function nodeWith(flags, ...words) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, resolve("dist/command.js"), ...words],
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

test.each(["b", "epsrel", "f"])("an empty cell for the input %s is malformed", (name) => {
  const cells = { routine: "d01ajf", f: "x", a: 0, b: 1, epsabs: 0, epsrel: 1e-6, result: 0.5 };
  const { status, output } = verify(
    `${Object.keys(cells)}\n${Object.values({ ...cells, [name]: "" })}\n`,
  );
  expect([status, output]).toEqual([
    2,
    expect.stringMatching(`MALFORMED .*line 2: .*\\b${name}\\b`),
  ]);
  expect(output).not.toContain("FAILED");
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
  expect(output).toMatch(/\d+ of 45 examples match .* digit for digit[^]*of d01jaf: /);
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

test("examples that cannot be read are no pass", () => {
  expect(
    nodeWith(["--disallow-code-generation-from-strings"], "verify", "--examples"),
  ).toMatchObject({
    status: 2,
    stdout: "",
    output: expect.stringMatching(/none was checked[^]*forbids code generation/),
  });
});

const HEADER = "epsabs,routine,f,a,b,epsrel,result,origin";
const row = (changes) => {
  const cells = {
    epsabs: 0,
    routine: "d01ajf",
    f: "x",
    a: 0,
    b: 1,
    epsrel: 1e-9,
    result: 0.5,
    origin: "",
  };
  return Object.values({ ...cells, ...changes }).join();
};
const csv = (rows) => [HEADER, ...rows.map(row)].join("\n");

test("a cell that is no number is named with its column and its cause", () => {
  const CELLS = [
    ["b", "#DIV/0!", 'b holds "#DIV/0!", an error of the spreadsheet'],
    ["epsabs", "#N/A", 'epsabs holds "#N/A", an error of the spreadsheet'],
    ["a", "n/a", 'a holds "n/a", a mark for no value'],
    ["f", "N/A", 'f holds "N/A", a mark for no value'],
    ["b", "inf", 'b holds "inf", which is infinite.* d01amf'],
    ["result", "#VALUE!", 'result holds "#VALUE!"'],
    ["result", "*****", "result holds .* too wide"],
    ["epsrel", "nan", "epsrel holds .* not a number"],
    ["b", "one", 'cannot read b = "one": "one" is not a known'],
    ["b", "1 m", 'cannot read b = "1 m": it is not a number'],
  ];
  const { status, output } = verify(csv(CELLS.map(([name, cell]) => ({ [name]: cell }))));
  expect(status).toBe(2);
  CELLS.forEach(([, , message], i) => expect(output).toMatch(RegExp(`line ${i + 2}: ${message}`)));
});

test("a value and its tolerance may be text", () => {
  const status = (value) => verify(line({ result: { value, tol: "1.0D-6" } })).status;
  expect([status("1.718282"), status("0.171829D+01")]).toEqual([0, 1]);
});

test("a failure says what its integrand means in Fortran, where that may be the cause", () => {
  const single = (Math.fround(0.1) / 2).toPrecision(12);
  const CASES = [
    ["X**(1/2)", "1.00000", /1\/2 is a division of integers, and gives 0.* passes/],
    ["0.1*X", single, /0\.1 has single precision.*fround\(0\.1\).* passes/],
    ["x*0.1", single, /single precision.* passes/],
    ["X**(1./3.)", "0.7499999944", /1\.\/3\. has single precision.* passes/],
    ["0.1*X", "0.7", /single precision.* fails too/],
    ["0.1*x", "0.7", /^$/],
    ["0.1D0*X*1/2+0.5+1.0D-1/3+0.3_dp", "0.7", /^$/],
  ];
  const contents = csv(CASES.map(([f, result]) => ({ f, result })));
  const { failures } = JSON.parse(verify(contents, "--json").stdout);
  expect(failures.map(({ hints }) => hints.join(" "))).toEqual(
    CASES.map(([, , hint]) => expect.stringMatching(hint)),
  );
  expect(verify(contents).output).toContain("\n  In Fortran 1/2 is");
});

test("nothing in a file can steer the terminal", () => {
  const origin = "a\u001b[2J\u009b\u202eb";
  const contents = csv([{ origin }, { origin, result: 9 }, { routine: origin }, { b: origin }]);
  for (const flags of [[], ["--json"]]) {
    expect(verify(contents, ...flags).output).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

test("a JSON array may have comments and any layout, and its faults are placed", () => {
  const spread = JSON.stringify({ ...JSON.parse(GOOD), note: '} " /* {' }, null, 2);
  expect(verify(`[ /* { \n */ ${spread}, // }\n${GOOD},${GOOD},\n]`).stdout).toContain("3 of 3");
  expect(verify(spread).stdout).toContain("1 of 1");
  for (const rest of [`${GOOD}]`, ",7]", ",", ',{"a":]', ",{]}]"]) {
    expect(verify(`[${GOOD}\n${rest}`).output).toContain("line 2: the JSON is broken");
  }
});

test("two columns of remarks do no harm, and a bare NaN in JSON is quoted", () => {
  expect(verify(`${HEADER},Note,note\n${row({})},a,b`).status).toBe(0);
  expect(verify(GOOD.replace('"a":0', '"a":NaN')).output).toContain("InvalidSymbol at NaN");
});

test("a record of a run is sent to compare, once, and compare takes it", () => {
  const library = JSON.stringify(resolve("dist/toolbox.js"));
  writeFileSync(
    join(folder, "run.mjs"),
    `import { d01aj } from ${library};\nd01aj((x) => x, 0, 1, 0, 1e-8);`,
  );
  node("record", "--out", "run.jsonl", "run.mjs");
  const { status, output } = node("verify", "run.jsonl");
  expect([status, output.match(/MALFORMED.*/g)]).toEqual([
    2,
    [expect.stringMatching(/record.*compare/)],
  ]);
  expect(node("compare", "run.jsonl", "run.mjs").status).toBe(0);
});

test("a row that may be a comment gets a warning, is skipped in JUnit, and fails under --strict", () => {
  const contents = `id,${HEADER}\n#1,${row({})}\n2,${row({})}`;
  expect(verify(contents, "--junit", "doubt.xml")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/WARNING .*line 2[^]*leaves out 1 line[^]*1 of 1 cases/),
  });
  expect(readFileSync(join(folder, "doubt.xml"), "utf8")).toMatch(/line="2"><skipped>/);
  expect(verify(contents, "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/FAILED .*line 2[^]*1 of 2 cases/),
  });
  expect(verify(`id,${HEADER}\n#1,${row({})}`).status).toBe(2);
});

test("the last line counts each row that an unknown column leaves unchecked", () => {
  const { output } = verify(`by,on,${HEADER}${`\nNg,May,${row({})}`.repeat(5)}`);
  expect(output.match(/MALFORMED|Incomplete: \d+/g)).toEqual([
    "Incomplete: 5",
    "MALFORMED",
    "MALFORMED",
  ]);
});
