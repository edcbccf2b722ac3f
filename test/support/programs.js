// Folders in which tests build and run whole programs, with the installed package's command.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { inject } from "vitest";

/** Says why some tests are skipped. In CI that is an error. */
export function skipping(reason) {
  if (process.env.NO_SKIPS) throw new Error(`${reason}, and no test may be skipped.`);
  process.stderr.write(`${reason}, so the tests that need it are skipped.\n`);
}

/** The path of the first of some tools that is installed.  */
export function tool(...names) {
  const path = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  return path ?? skipping(`${names[0]} is not on PATH`);
}

/** The same for a tool that serves to build native programs, which the bridge allows only on Linux. */
export function toolchain(name) {
  const hasGlibc = process.report.getReport().header.glibcVersionRuntime !== undefined;
  return process.platform === "linux" && hasGlibc
    ? tool(name)
    : skipping("This system is not Linux with glibc");
}

/** A new folder with the given files in it. */
export function project(files = {}) {
  const consumer = inject("consumer");
  const cwd = mkdtempSync(join(consumer, "project-"));
  const bin = join(consumer, "node_modules/.bin/quadrature-d01");
  const env = {
    ...process.env,
    XDG_CACHE_HOME: join(consumer, "cache"),
    XDG_STATE_HOME: join(consumer, "state"),
    NO_COLOR: "1",
  };
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
  };
  const run = (program, words = [], options = {}) => {
    const { status, signal, stdout, stderr } = spawnSync(program, words, {
      cwd,
      env,
      encoding: "utf8",
      input: "",
      ...options,
    });
    return { status, signal, stdout, stderr };
  };
  const command = (...words) => run(process.execPath, [bin, ...words]);
  const compile = (...words) => {
    const { status, stderr } = command("compile", ...words);
    if (status !== 0) throw new Error(stderr);
  };
  write(files);
  return { cwd, bin, env, write, run, command, compile, shell: (line) => run("sh", ["-c", line]) };
}

/** The ways in which `compile` links a native program, with their options. */
export const HOSTS = [
  ["with a helper", []],
  ["in process", ["--in-process"]],
];
