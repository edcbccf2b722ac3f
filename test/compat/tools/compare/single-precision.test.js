import { join } from "node:path";
import { expect, test } from "vitest";
import { culpritsOf } from "../../../../build/compat/tools/compare/single-precision.js";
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
