// The package holds other people's code, whose licences demand that its notices go with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { bundledFrom, flowing, noticesIn, unlicensed } from "../support/notices.js";

const dist = join(inject("consumer"), "node_modules/quadrature-d01/dist");
const read = (name) => flowing(readFileSync(join(dist, name), "utf8"));
const code = readdirSync(dist)
  .filter((name) => /\.c?js$/.test(name))
  .map(read)
  .join();

const { files, packages } = bundledFrom([
  "build/compat/tools/command/main.js",
  "build/compat/intrinsics/index.js",
  ...["verify", "audit"].map((name) => `build/compat/tools/${name}/index.js`),
]);

test("each copyright notice in a bundled file is shipped whole", () => {
  const notices = new Map(files.flatMap((file) => noticesIn(file).map((text) => [text, file])));
  expect([...notices.keys()].join()).toContain("Copyright Xiaogang Zhang, 2006.");
  expect([...notices].filter(([text]) => !code.includes(text)).map(([, file]) => file)).toEqual([]);
});

test("the licence of each bundled package is shipped whole", () => {
  expect(packages.map(({ name }) => name)).toContain("csv-parse");
  expect(unlicensed(packages, join(dist, "THIRD-PARTY-LICENSES.txt"))).toEqual([]);
});
