import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "d01-verify-"));
afterAll(() => rmSync(folder, { recursive: true }));

function node(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, {
    encoding: "utf8",
    env: { ...process.env, INIT_CWD: folder },
  });
  return { status, stdout, output: stdout + stderr };
}

function verify(contents, ...options) {
  writeFileSync(join(folder, "mine.jsonl"), contents);
  return node("test/verify/cli.js", "mine.jsonl", ...options);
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

test("the examples in the README of the reference data pass", () => {
  const [, examples] = /```jsonl\n([^`]+)```/.exec(
    readFileSync("reference-data/README.md", "utf8"),
  );
  expect(verify(examples).status).toBe(0);
});

test("a failure is listed with its inputs, in text and in JSON", () => {
  const contents = `${GOOD}\n${line({ result: "1.71829" })}\n${line({ misspelt: 0 })}`;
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
    node("test/verify/cli.js", "missing.jsonl").status,
    verify(GOOD, "--jsno").status,
  ]).toEqual([2, 2, 2]);
});

test("npm start shows the seven routines beside NAG's figures", () => {
  const { status, output } = node("test/verify/start.js");
  expect([status, output.match(/^d01\w+$/gm).length]).toEqual([0, 7]);
  expect(output).toMatch(/-2\.5432596 +-2\.54326/);
});
