// `compile` leaves to the compiler what is the compiler's: its one run, its messages and its reading of flags.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project, tool, toolchain } from "../../../support/programs.js";

describe.skipIf(!toolchain("cc") || !toolchain("gfortran"))("a compiler that fails", () => {
  const { bin, cwd, shell } = project({
    "bad.c": "int f( {\n",
    "bad.f90": "x = (\nend\n",
    "good.c": "int main(void) { return 0; }\n",
    "lacking.f90": "call c05ayf(a)\nend\n",
    "lacking.c": "int main(void) { return c05ayc(); }\n",
    "counting-cc": '#!/bin/sh\n[ "$1" = --version ] || { echo run >> runs; exit 7; }\n',
  });

  test("leaves no object from a source on standard input", () => {
    expect(shell(`cat bad.c | ${bin} compile cc -x c -c - -o x.o`).status).toBe(1);
    expect(existsSync(join(cwd, "x.o"))).toBe(false);
  });

  test("is run once, and gives its status", () => {
    expect(shell(`chmod +x counting-cc; ${bin} compile ./counting-cc -c bad.c`).status).toBe(7);
    expect(readFileSync(join(cwd, "runs"), "utf8")).toBe("run\n");
  });

  test("is not mistaken for a launcher that is missing", () => {
    expect(shell(`${bin} compile ./nowhere/ccache cc -c good.c`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("./nowhere/ccache cannot be run"),
    });
  });

  test.each([
    ["LC_ALL=C.UTF-8", "cc -Werror -c lacking.c", "c05ayc"],
    ["LC_ALL=C.UTF-8 LANGUAGE=fr", "gfortran lacking.f90", "c05ayf"],
    ["", "cc -fdiagnostics-color=always -Werror -c lacking.c", "c05ayc"],
    ["", "gfortran -x f95 -ffree-form - < lacking.f90", "c05ayf"],
  ])("gets advice under %j with %s", (setting, line, routine) => {
    expect(shell(`${setting} ${bin} compile ${line}`).stderr).toContain(`${routine} is a NAG`);
  });

  test("can open its standard error by name", () => {
    const line = `${bin} compile cc -MD -MF /dev/stderr -c good.c 2>&1 | cat`;
    expect(shell(line).stdout).toContain("good.o: good.c");
  });

  test.skipIf(!tool("script") || !toolchain("clang")).each([
    ["xterm", "cc -c bad.c", true],
    ["xterm", "gfortran -c bad.f90", true],
    ["xterm", "clang -c bad.c", true],
    ["xterm", "cc -fdiagnostics-color=never -fdiagnostics-color=auto -c bad.c", true],
    ["xterm", "cc -fdiagnostics-color=never -c bad.c", false],
    ["xterm", "clang -fno-color-diagnostics -c bad.c", false],
    ["dumb", "cc -c bad.c", false],
  ])("prints on the terminal %s what %s prints", (terminal, line, isColoured) => {
    const shown = (words) =>
      shell(`env -u NO_COLOR TERM=${terminal} script -qec '${words}' /dev/null`);
    const plain = shown(line);
    expect(plain.stdout.includes("\x1b[")).toBe(isColoured);
    expect(shown(`${bin} compile ${line}`)).toEqual(plain);
  });
});
