// A mistaken Fortran call draws a warning, or else a note that it has not been checked.
import { describe, expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const unit = (statement, head = "") =>
  `subroutine s\n${head}\nreal(8) r, e\nexternal f\n${statement}\nend\n`;
const ARGUMENTS = "(f, 0.0, 1d0, 0d0, 0d0, r, e)";
const WRONG = unit(`call d01bdf${ARGUMENTS}`);
const WARNING = /warning: d01bdf: argument 2, a, must be DOUBLE PRECISION/;
const LABELLED = "subroutine other(x)\nif (x > 0) then\nx = 1\n10 end if\nend\n";
const INTERFACE = `interface
subroutine d01bdf(f, a, b, ea, er, r, e)
external f
real(8) b, ea, er, r, e
end
end interface`;

const FILES = {
  "wrong.f90": WRONG,
  "wrong.txt": WRONG,
  "macro.F90": unit(`call QUAD${ARGUMENTS}`),
  "hidden.F90": `#ifdef USED\n${WRONG}#endif\n`,
  "spaced.f": `      EXTERNAL F\n      REAL*8 R, E\n      CALL D 0\n     +1BDF${ARGUMENTS}\n      END\n`,
  "names.f90": "module names\nexternal d01bdf\nend\nmodule quads\nuse names, quad => d01bdf\nend\n",
  "renamed.f90": unit(`call quad${ARGUMENTS}`, "use quads"),
  "interface.f90": unit(`call d01bdf${ARGUMENTS}`, INTERFACE),
  "größe.f90": WRONG,
  "before.f90": WRONG + LABELLED,
  "after.f90": LABELLED + WRONG,
  "kinds.f90": "module kinds\ninteger, parameter :: wp = 4\nreal(8) w(3)\nend\n",
  "kind.f90": unit("call d01bdf(f, 0.0_wp, w(1), 0d0, 0d0, r, e)", "use kinds"),
  "generic.f90": `module generic\n${INTERFACE.replace("interface", "interface quad")}\nend\n`,
  "through.f90": unit(`call quad${ARGUMENTS}`, "use generic"),
  "long.f": `      EXTERNAL F\n      REAL*8 R, E\n      CALL ${" ".repeat(70)}D01BDF${ARGUMENTS}\n      END\n`,
  "including.f90": unit("include 'call.inc'"),
  "headers/call.inc": `call d01bdf${ARGUMENTS}\n`,
  "strange.f90": unit("call d01bdf(f, r, r, r, r, r, e)", "byte k"),
  "unrelated.f90": LABELLED,
  "passed.f90": unit("call driver(d01bdf, d01baz)", "external d01bdf, d01baz"),
  "statement.f90": unit("g(x) = d01ahf(x)\nr = g(1.0)"),
};

describe.skipIf(!toolchain("gfortran"))("the check of calls", () => {
  const { bin, shell } = project(FILES);
  const said = (words, setting = "") => {
    const { status, stderr } = shell(`${setting} ${bin} compile gfortran -c ${words}`);
    expect(status, stderr).toBe(0);
    return stderr;
  };

  test.each([
    "-ffree-form -x f95 wrong.txt",
    "-DQUAD=d01bdf macro.F90",
    "-Wp,-DUSED hidden.F90",
    "spaced.f",
    "names.f90 renamed.f90",
    "interface.f90",
    "-fno-show-column -fmessage-length=30 wrong.f90",
    "before.f90",
    "after.f90",
    "kinds.f90 kind.f90",
    "generic.f90 through.f90",
    "-ffixed-line-length-none long.f",
    "-Iheaders including.f90",
  ])("finds the mistake in %s", (words) => {
    expect(said(words)).toMatch(WARNING);
  });

  test("names a file as it is spelt", () => {
    expect(said("größe.f90")).toMatch(/^größe.f90:5: warning/);
  });

  test.each([
    ["-ffree-form -x f95 - -o in.o < wrong.f90", /^standard input: note: .*not checked/],
    ["passed.f90", /^passed.f90:5: note: .*d01bdf.*not checked[^\n]*\n$/],
    ["strange.f90", /^strange.f90:5: note: .*not checked.*strange.f90:2 is not understood/],
  ])("says what it has not checked in %s", (words, text) => {
    expect(said(words)).toMatch(text);
  });

  test("needs no temporary folder", () => {
    expect(said("wrong.f90", "TMPDIR=missing")).toMatch(WARNING);
  });

  test("leaves a named pipe to the compiler", () => {
    // gfortran itself may open its source more than once.
    const feeder =
      "timeout 5 sh -c 'while :; do cat wrong.f90 > pipe.f90; sleep 0.2; done' >/dev/null 2>&1";
    const feeding = `mkfifo pipe.f90; ${feeder} & timeout 20`;
    expect(said("pipe.f90", feeding)).toMatch(/^pipe.f90: note: .*not checked/);
  });

  test("checks a call in a statement function", () => {
    expect(said("statement.f90")).toMatch(/^statement.f90:5: warning: d01ahf: .*has 1 argument,/m);
  });

  test("has no note for a file without D01 calls", () => {
    expect(said("unrelated.f90")).toBe("");
  });
});
