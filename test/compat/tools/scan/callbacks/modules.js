// Checks and loads what `scan` has written.
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { project } from "../../../../support/programs.js";

const require = createRequire(import.meta.url);
const STRICT = [
  "--strict",
  "--ignoreConfig",
  "--module",
  "nodenext",
  "--target",
  "es2022",
  "--skipLibCheck",
];

/** Compiles some files of a folder to JavaScript, and expects no error. */
export function expectToCompile({ run }, ...files) {
  const tsc = require.resolve("typescript/bin/tsc");
  expect(run(process.execPath, [tsc, ...STRICT, ...files]).stdout).toBe("");
}

/** The exports of a module. */
export async function compiled(text, folder = project()) {
  folder.write({ "callbacks.ts": text });
  expectToCompile(folder, "callbacks.ts");
  return import(join(folder.cwd, "callbacks.js"));
}
