// What the tools share to read a user's files.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { culpritsOf } from "../../../../build/compat/tools/compare/single-precision.js";
import { Files } from "../../../../build/compat/tools/scan/files.js";
import { linesOf } from "../../../../build/compat/tools/watching/lines.js";
import { Places } from "../../../../build/compat/tools/watching/places.js";
import { statementAt } from "../../../../build/compat/tools/watching/statements.js";
import { project } from "../../../support/programs.js";

const saved = (name, content) => join(project({ [name]: content }).cwd, name);

describe.each([
  ["UTF-8 with a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ["lines that end in a carriage return", (text) => text.replaceAll("\n", "\r")],
])("in %s", (_, encode) => {
  test("a call's statement is quoted as it was written", () => {
    const file = saved("a.c", encode("int i;\nd01ajc(f); /* 5 µm */\n"));
    expect(statementAt({ file, line: 2 }).text).toBe("d01ajc(f); /* 5 µm */");
  });

  test("a constant in single precision is found on its line", () => {
    const file = saved("a.f", encode("C     5 µm, or 0.1\n      A = 0.1\n      END\n"));
    const cause = { kind: "argument", values: [Math.fround(0.1), 0.1] };
    const [found] = culpritsOf([{ site: `${file}:2`, callers: [] }, undefined], cause);
    expect(found.map(({ place }) => place)).toEqual([`${file}:2`]);
  });

  test("scan knows a header of Fortran's", () => {
    const file = saved("a.h", encode("C     5 µm\n      COMMON /SIZES/ A\n"));
    expect([...new Files([file]).sources.values()]).toEqual(["fortran"]);
  });
});

test("a log's lines are whole across chunks, from any byte on", () => {
  const lines = ["a", "b".repeat(2 ** 16 - 3), "", "c".repeat(200_000), "d"];
  const path = saved("a.log", `${lines.join("\n")}\nunfinished`);
  expect(Array.from(linesOf({ path }), String)).toEqual(lines);
  expect(Array.from(linesOf({ path, from: 2 }), String)).toEqual(lines.slice(1));
  expect(() => [...linesOf({ path, longest: 100_000 })]).toThrow("far too long");
});

test.each(["", "?fresh=1", "#second"])("a module whose URL ends in %j has its path", (ending) => {
  const file = saved("5 µm #1.js", "");
  const frame = {
    getFileName: () => pathToFileURL(file).href + ending,
    getLineNumber: () => 1,
    getColumnNumber: () => 1,
  };
  expect(new Places().ofFrame(frame)).toEqual({ file, line: 1 });
});
