import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";
import { PROGRAMS, sourceOf } from "./mutants.js";

const CANCELLED = PROGRAMS["a cancelled integral that later integrands use"];

test("a small slip behind a cancelled integral is named at its line, and the advice faces the port", () => {
  const { command } = project({
    "original.js": sourceOf(CANCELLED, "original"),
    "port.js": sourceOf(CANCELLED.replace("[0.3, 1.1]", "[0.3, Math.fround(1.1)]")),
  });
  const { status, difference } = JSON.parse(
    command("compare", "--json", "original.js", "port.js").stdout,
  );
  expect([status, difference.call, difference.port.callers[0]]).toEqual([1, 3, "port.js:7"]);
  expect(difference.explanation).toContain("The port has Math.fround(1.1) at port.js:7");
  expect(difference.explanation).not.toContain("To agree");
});

test("between two records, a difference that may be inherited gives 2", () => {
  const { command } = project({
    "a.js": sourceOf(CANCELLED, "original"),
    "b.js": sourceOf(CANCELLED),
  });
  for (const name of "ab") command("record", "--out", `${name}.jsonl`, `${name}.js`);
  expect(command("compare", "a.jsonl", "b.jsonl")).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("may or may not be inherited"),
  });
  expect(command("compare", "--strict", "a.js", "b.jsonl").status).toBe(0);
});

const writing = (statement) =>
  sourceOf(`import * as fs from "node:fs"; const r = quad(exp, 0, 1); ${statement}`);

test("--file counts only what each program has written in this run", () => {
  const { command, cwd } = project({
    "out.txt": "1.718281828 from last week",
    "a.js": writing('fs.appendFileSync("out.txt", r.toFixed(9))'),
    "b.js": writing('fs.appendFileSync("out.txt", `r = ${r}`)'),
    "wrong.js": writing('fs.writeFileSync("out.txt", `${r + 1e-6}`)'),
    "idle.js": writing(""),
  });
  const statusOf = (...words) => command("compare", "--file", "out.txt", ...words).status;
  expect(["b.js", "wrong.js", "idle.js"].map((port) => statusOf("a.js", port))).toEqual([0, 1, 2]);
  expect(command("record", "--out", "a.jsonl", "--file", "out.txt", "a.js").status).toBe(0);
  expect(readFileSync(join(cwd, "a.jsonl"), "utf8")).toContain('"version":3');
  expect([statusOf("a.jsonl", "b.js"), command("compare", "a.jsonl", "wrong.js").status]).toEqual([
    0, 1,
  ]);
  expect(readFileSync(join(cwd, "out.txt"), "utf8")).toBe("1.718281828 from last week");
});

test.each(["compare a.js a.js", "audit a.js"])("%s says why it cannot write its log", (words) => {
  const { shell, bin } = project({
    "a.js": sourceOf("for (let i = 1; i < 40; i++) quad((x) => +(x < i), 0, 1e5);"),
  });
  const command = `"${process.execPath}" "${bin}" ${words}`;
  expect([shell(`TMPDIR=missing ${command}`), shell(`ulimit -f 1; ${command}`)]).toMatchObject([
    { status: 2, stderr: expect.stringMatching(/^quadrature-d01: .*no such folder/) },
    { status: 2, stderr: expect.stringContaining("EFBIG") },
  ]);
});

test("a slip after 10,000 calls is named at its line", () => {
  const sweep = (last) =>
    sourceOf(
      `\nfor (let i = 1; i <= 10010; i++) quad((x) => x * (i < 10010 ? i : ${last}), 0, 1);`,
    );
  const { command } = project({ "a.js": sweep(0.5), "b.js": sweep(0.25) });
  const { difference } = JSON.parse(command("compare", "--json", "a.js", "b.js").stdout);
  expect([difference.original, difference.port]).toMatchObject([
    { call: 10010, site: "a.js:3" },
    { call: 10010, site: "b.js:3" },
  ]);
});
