import { join } from "node:path";
import { expect, test } from "vitest";
import {
  adviseOnSingle,
  culpritsOf,
} from "../../../../build/compat/tools/compare/single-precision.js";
import { project } from "../../../support/programs.js";

test("a rounded constant is found in the TypeScript that a port imports as JavaScript", () => {
  const { cwd } = project({
    "main.ts": 'import { a } from "./callbacks.js";',
    "callbacks.ts": "export const a = Math.fround(0.1);",
  });
  const port = { site: `${join(cwd, "main.ts")}:1`, callers: [] };
  const cause = { kind: "argument", values: [0.1, Math.fround(0.1)] };
  expect(culpritsOf([undefined, port], cause)).toMatchObject([
    [],
    [{ place: `${join(cwd, "callbacks.ts")}:1` }],
  ]);
});

function adviceOn(name, source) {
  const original = { site: `${join(project({ [name]: source }).cwd, name)}:1`, callers: [] };
  const cause = { kind: "argument", values: [Math.fround(0.1), 0.1] };
  return adviseOnSingle({ kind: "single", rounded: "first" }, [original, undefined], cause);
}

test("a string or a comment in C holds no constant", () => {
  const source = String.raw`/* 0.1f
    0.1f */ putchar('"'); printf("\"%.10f\n", a); // 0.1f
    puts("//"); b = 0.1f;`;
  expect(adviceOn("a.c", source)).toMatch(/The original has 0\.1f at \S+a\.c:3\. To agree/);
});

test.each([
  ["a.c", "b = 0.1f;", /In C, /],
  ["a.f90", "b = 0.1", /In Fortran, .*FLOAT, SNGL, and REAL/],
  ["a.js", "b = Math.fround(0.1);", /In JavaScript, /],
])("the advice on %s is for its language", (name, source, advice) => {
  expect(adviceOn(name, source)).toMatch(advice);
});
