import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { bundle, bundleEach } from "../support/bundle.js";
import { ROUTINES } from "../../build/compat/tools/verify/signatures.js";
import { EXAMPLES, expectedLines } from "./examples.js";

const consumer = inject("consumer");
const node = (...words) =>
  execFileSync(process.execPath, words, { cwd: consumer, encoding: "utf8" }).trimEnd();
cpSync("docs/examples", join(consumer, "examples"), { recursive: true });
for (const name of ["d01atf", "threads/main", "threads/model"]) {
  const { code } = transformSync(readFileSync(`docs/examples/${name}.ts`, "utf8"), {
    loader: "ts",
  });
  writeFileSync(join(consumer, `examples/${name}.js`), code);
}

test("d01atf runs by import and by require", () => {
  const source = readFileSync(join(consumer, "examples/d01atf.js"), "utf8");
  writeFileSync(
    join(consumer, "required.cjs"),
    source.replace(/import (.*) from (.*);/, "const $1 = require($2);"),
  );
  const [expected] = expectedLines(readFileSync("docs/examples/d01atf.ts", "utf8"));
  expect([node("examples/d01atf.js"), node("required.cjs")]).toEqual([expected, expected]);
});

test("the entry points hold every routine, and the core is not exported", () => {
  const names = node(
    "-p",
    '["", "/c", "/toolbox", "/threads"].flatMap((path) => Object.keys(require(`quadrature-d01${path}`))).join()',
  ).split(",");
  expect(names.filter((name) => /^d01(?!ba[w-z]|fdv)/.test(name)).sort()).toEqual(
    ROUTINES.toSorted(),
  );
  expect(
    node("-p", 'try { require("quadrature-d01/dist/core.js") } catch (error) { error.code }'),
  ).toBe("ERR_PACKAGE_PATH_NOT_EXPORTED");
});

test("a bundle of d01atf holds no other method, and an unused import leaves nothing", () => {
  const { text } = bundle('export { d01atf } from "quadrature-d01";', consumer);
  expect(new Set(text.match(/d01\w+/g))).toEqual(
    new Set(["d01atf", "d01amf", "d01rmf", "d01smc", "d01rmc"]),
  );
  expect(gzipSync(text).length).toBeLessThanOrEqual(12_000);
  expect(bundle('import "quadrature-d01"; import "quadrature-d01/c";', consumer).bytes).toBe(0);
});

test("the command verifies the package's own reference data", () => {
  const file = "node_modules/quadrature-d01/reference-data/printed.jsonl";
  expect(node("node_modules/.bin/quadrature-d01", "verify", file)).toMatch(
    /\n(\d+) of \1 cases passed\.$/,
  );
});

test("the links of the installed manual lead somewhere", () => {
  const pending = new Set([join(consumer, "node_modules/quadrature-d01/README.md")]);
  for (const page of pending) {
    for (const [, target] of readFileSync(page, "utf8").matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)) {
      const path = join(dirname(page), target);
      expect(existsSync(path), `${target} in ${page}`).toBe(true);
      if (path.endsWith(".md")) pending.add(path);
    }
  }
  expect(pending.size).toBeGreaterThan(6);
});

test.each(["fortran", "c", "toolbox", "threads", "audit"])(
  "the declarations of %s hold their examples",
  (name) => {
    const text = readFileSync(
      join(consumer, `node_modules/quadrature-d01/dist/${name}.d.ts`),
      "utf8",
    );
    expect([text.includes("{@include"), text.includes("// → ")]).toEqual([false, true]);
  },
);

test("every routine has an example", () => {
  const names = EXAMPLES.map(({ name }) => name);
  expect(
    ROUTINES.filter((routine) => !names.some((name) => name.endsWith(`/${routine}.ts`))),
  ).toEqual([]);
});

const scripts = bundleEach(
  EXAMPLES.map(({ source }) => source),
  consumer,
);

test.each(EXAMPLES.map((example, i) => ({ ...example, script: scripts[i] })))(
  "$name prints what it says",
  async ({ script, expected }) => {
    const lines = [];
    const log = (...values) => lines.push(...values.join(" ").split("\n"));
    await runInNewContext(`(async () => { ${script} })()`, {
      setTimeout,
      console: { log, error: log },
    });
    expect([lines.length > 0, lines]).toEqual([true, expected]);
  },
);

test("the example of the threads prints what it says", () => {
  expect([node("examples/threads/main.js")]).toEqual(
    expectedLines(readFileSync("docs/examples/threads/main.ts", "utf8")),
  );
});
