// Runs the generator and the judge outside the tests, on the package as it was last built.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { judgeProcedures } from "./judge.js";
import { CHECKING_FLAGS, runOriginals, textOf } from "./original.js";
import { programOf } from "./program.js";

const USAGE = `node by-hand.js print|judge|check free|fixed FIRST_SEED [COUNT]
  print  shows the programs
  judge  compares their translations with gfortran, and keeps the folder
  check  runs only the Fortran, with all of gfortran's run-time checks`;
const ROOT = fileURLToPath(new URL("../../../../../../", import.meta.url));

/** Like the tests' `project`, but with a link to the package in place of a copy. */
function linkedFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "d01-procedures-"));
  const run = (program, words, options) =>
    spawnSync(program, words, { cwd, encoding: "utf8", ...options });
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  };
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/quadrature-d01"));
  write({ "package.json": '{ "type": "module" }' });
  console.log(`The files are in ${cwd}.`);
  return {
    cwd,
    bin: join(ROOT, "dist/command.js"),
    write,
    run,
    shell: (line) => run("sh", ["-c", line]),
  };
}

const [task, form, first, count = 1] = process.argv.slice(2);
const seeds = Array.from({ length: Number(count) }, (_, i) => Number(first) + i);

if (first === undefined || !["print", "judge", "check"].includes(task)) {
  console.error(USAGE);
  process.exitCode = 2;
} else if (task === "print") {
  for (const seed of seeds) console.log(textOf(form, programOf(seed).lines));
} else if (task === "check") {
  runOriginals(linkedFolder(), form, seeds.map(programOf), CHECKING_FLAGS);
  console.log(`${seeds.length} programs ran cleanly.`);
} else {
  const { right, untranslated, faults } = judgeProcedures(form, seeds, linkedFolder());
  for (const fault of faults.slice(0, 3)) console.log(`${fault}\n`);
  for (const fault of faults.slice(3)) console.log(fault.split("\n")[0]);
  for (const { seed, reasons } of untranslated) {
    console.log(`seed ${seed}: ${JSON.stringify(reasons)}`);
  }
  console.log(`${right} right, ${untranslated.length} untranslated, ${faults.length} faults`);
  process.exitCode = Number(faults.length > 0);
}
