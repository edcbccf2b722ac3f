// Programs in three habits go from scan to a suite. Only their main programs are written by hand.
// The suites expect closed forms.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { project, toolchain } from "../../../../support/programs.js";
import { expectToCompile } from "./modules.js";

const PROGRAMS = fileURLToPath(new URL("programs", import.meta.url));

test.skipIf(!toolchain("gfortran")).for([
  ["dust", "main.f grains.f cosmos.f", ["dtdz", "grey", "shell"]],
  [
    "plasma",
    "kinds.f90 response.f90 main.f90",
    ["flux", "inner_edge", "loss", "moment", "outer_edge"],
  ],
  ["portfolio", "numerics.f90 main.f90", ["ordered", "payoffs", "weight"]],
])("%s is ported, compared and kept as a suite", ([name, sources, callbacks]) => {
  const files = readdirSync(join(PROGRAMS, name));
  const folder = project(
    Object.fromEntries(files.map((file) => [file, readFileSync(join(PROGRAMS, name, file))])),
  );
  const { command, compile } = folder;

  const { calls } = JSON.parse(
    command("scan", "--json", "--callbacks", "callbacks.ts", ".").stdout,
  );
  expect(
    calls.flatMap(({ port }) => port.callbacks).sort((a, b) => a.name.localeCompare(b.name)),
  ).toEqual(callbacks.map((name) => ({ name, isTranslated: true, reasons: [] })));
  expectToCompile(folder, "main.ts");

  compile("gfortran", "-ffp-contract=off", ...sources.split(" "), "-o", "original");
  for (const words of [
    ["compare", "--strict", "./original", "main.js"],
    ["verify", "--strict", "--module", "callbacks.js", "suite.csv"],
  ]) {
    const { status, stdout, stderr } = command(...words);
    expect(status, stdout + stderr).toBe(0);
  }
});
