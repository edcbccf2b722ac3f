// A callback may call any routine, with any form of callback. Here one calls them all, and prints every output.
import { expect, test } from "vitest";
import { project, toolchain } from "../../../../support/programs.js";
import { fortranProgram } from "../../compile/every-routine.js";
import { expectToCompile } from "./modules.js";

const MAIN = `real(8), external :: everything
real(8) r, e
r = everything(1d0)
print *, r
if (.false.) call d01bdf(everything, 0d0, 1d0, 0d0, 1d-3, r, e)
end
`;

for (const usesModule of [false, true]) {
  test.skipIf(!toolchain("gfortran"))(`${usesModule ? "with" : "without"} nag_library`, () => {
    const units = fortranProgram(usesModule)
      .replace("program main", "real(8) function everything(x)\nreal(8) x\neverything = x")
      // Assignments of text are not translated.
      .replace(/^(\w+) = (["'].*)$/gm, "data $1 /$2/");
    const folder = project({
      "all.f90": `${units}\n${MAIN}`,
      "port.js": 'import { everything } from "./callbacks.js";\nconsole.log(everything(1));',
    });
    const { stdout } = folder.command("scan", "--json", "--callbacks", "callbacks.ts", "all.f90");
    const callbacks = JSON.parse(stdout).calls.flatMap(({ port }) => port.callbacks);
    expect(callbacks.flatMap(({ reasons }) => reasons)).toEqual([]);
    expectToCompile(folder, "callbacks.ts");
    folder.compile(
      "gfortran",
      "-ffree-line-length-none",
      "-ffp-contract=off",
      "all.f90",
      "-o",
      "all",
    );
    const report = folder.command("compare", "--strict", "./all", "port.js");
    expect(report.status, report.stdout).toBe(0);
  });
}
