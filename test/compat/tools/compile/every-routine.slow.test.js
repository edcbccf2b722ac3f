import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import { expect, test } from "vitest";
import { longNamesOf } from "../../../../build/compat/tools/compile/languages.js";
import { C, FORTRAN } from "../../../../build/compat/tools/verify/signatures.js";
import { HOSTS, project, toolchain } from "../../../support/programs.js";
import { cProgram, expectedOf, fortranProgram, printedBy } from "./every-routine.js";

const longName = (exports) => (routine) => longNamesOf(routine, exports).at(-1) ?? routine;

for (const [title, compiler, file, source, routines] of [
  ["with implicit interfaces", "gfortran", "all.f90", fortranProgram(false), FORTRAN],
  [
    "through the module, by long names",
    "gfortran",
    "all.f90",
    fortranProgram(true, longName(fortran)),
    FORTRAN,
  ],
  ["with const arrays", "cc", "all.c", cProgram("const"), C],
  ["with plain arrays, by long names", "cc", "all.c", cProgram("", longName(c)), C],
  ["with const arrays, by long names", "c++", "all.cpp", cProgram("const", longName(c)), C],
  ["with plain arrays", "c++", "all.cpp", cProgram(""), C],
]) {
  const wide = routines === FORTRAN ? "-fdefault-integer-8" : "-DQUADRATURE_D01_INT64";
  test.skipIf(!toolchain(compiler)).each(
    HOSTS.flatMap(([name, host]) => [
      [name, 32, host, []],
      [name, 64, host, [wide]],
    ]),
  )(
    `from ${compiler} ${title}, %s and with integers of %i bits, every routine gives the bits of JavaScript`,
    (_, __, host, flags) => {
      const { command, run } = project({ [file]: source });
      const { stderr } = command(
        "compile",
        ...host,
        compiler,
        ...flags,
        "-Werror",
        "-ffp-contract=off",
        ...(routines === FORTRAN ? ["-ffree-line-length-none"] : []),
        file,
        "-o",
        "all",
      );
      expect(stderr).toBe("");
      const { stdout, ...ending } = run("./all");
      expect(ending).toMatchObject({ status: 0, stderr: "" });
      const printed = printedBy(stdout);
      for (const routine of Object.keys(routines)) {
        expect(printed[routine], routine).toEqual(expectedOf(routine));
      }
    },
  );
}
