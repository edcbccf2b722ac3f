// The manual's shell transcripts, run as they are printed. A block after `<!-- file: NAME -->` is a file,
// and a line of output that is only an ellipsis stands for any lines.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { project, toolchain } from "../support/programs.js";

const pages = [
  "README.md",
  "reference-data/README.md",
  ...readdirSync("docs").map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md") && readFileSync(path, "utf8").includes("```console"));
const hasTools = ["gfortran", "make", "emcc", "pkg-config"]
  .map((name) => toolchain(name))
  .every(Boolean);

const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

test.skipIf(!hasTools).each(pages)("%s", (path) => {
  const page = readFileSync(path, "utf8");
  const files = [...page.matchAll(/<!-- file: (\S+) -->\s+```.*\n([^]*?)^```/gm)];
  const { cwd, shell } = project(Object.fromEntries(files.map(([, name, text]) => [name, text])));
  // The compilers of TypeScript and the test runners are those of this clone.
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  for (const name of [
    "vitest",
    ".bin/vitest",
    "@jest",
    ".bin/jest",
    "@babel",
    "tsx",
    ".bin/tsx",
    ".bin/tsc",
  ]) {
    symlinkSync(resolve("node_modules", name), join(cwd, "node_modules", name));
  }
  const steps = [...page.matchAll(/^```console\n([^]*?)^```/gm)].flatMap(([, transcript]) =>
    transcript.split(/^\$ /m).slice(1),
  );
  expect(steps.length).toBeGreaterThan(0);
  for (const step of steps) {
    const [, command, shown] = /^(.*)\n([^]*)/.exec(step);
    const printed = shell(`exec 2>&1; ${command}`).stdout.replaceAll(`${cwd}/`, "");
    expect(printed, command).toMatch(RegExp(`^${literal(shown).replace(/^…\n/gm, "[^]*")}$`));
  }
});
