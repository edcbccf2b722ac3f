// One ordinary run of each command, as it is installed. The slow suite tries each in depth.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORTRAN } from "../../../../build/compat/tools/verify/signatures.js";
import { project, toolchain } from "../../../support/programs.js";

/** The two programs print the integral of ln x from 0 to 1, which is -1, and their ifail. */
const FILES = {
  "model.f90": `double precision :: f, result, abserr, w(800)
external f
integer :: iw(200), ifail = -1
call d01ajf(f, 0d0, 1d0, 0d0, 1d-8, result, abserr, w, 800, iw, 200, ifail)
print '(F9.6, I2)', result, ifail
end
double precision function f(x)
  double precision :: x
  f = log(x)
end`,
  "port.js": `import { d01aj } from "quadrature-d01/toolbox";
const [result, , , , ifail] = d01aj(Math.log, 0, 1, 0, 1e-8);
console.log(result.toFixed(6), ifail);`,
  "runs.csv": `routine,f,a,b,epsabs,epsrel,result,tol
d01ajf,log(x),0,1,0,1e-8,-1,1e-8
d01ajf,log(x),0,1,0,1e-8,-2,1e-8`,
};
FILES["slip.js"] = FILES["port.js"].replace("Math.log", "Math.log2");
const PRINTED = { status: 0, stdout: "-1.000000 0\n" };

const RUNS = {
  scan({ command }) {
    const { status, stdout } = command("scan", "--json", "model.f90");
    expect([status, JSON.parse(stdout).calls]).toMatchObject([0, [{ routine: "d01ajf", line: 4 }]]);
  },

  verify({ command }) {
    const { status, stdout } = command("verify", "--json", "runs.csv");
    expect([status, JSON.parse(stdout).results]).toMatchObject([
      1,
      [{ passed: true }, { passed: false }],
    ]);
  },

  audit({ command }) {
    const { stderr, ...run } = command("audit", "--json", "port.js");
    expect([run, JSON.parse(stderr)]).toMatchObject([PRINTED, { checked: 1, findings: [] }]);
  },

  record({ command, cwd }) {
    expect(command("record", "--out", "run.jsonl", "port.js")).toMatchObject(PRINTED);
    expect(readFileSync(join(cwd, "run.jsonl"), "utf8")).toContain('"d01aj"');
    expect(command("compare", "--strict", "run.jsonl", "port.js").status).toBe(0);
  },

  compare({ command }) {
    expect(command("compare", "port.js", "slip.js").status).toBe(1);
  },

  compile({ command, compile, run }) {
    compile("gfortran", "model.f90", "-o", "model");
    expect(run("./model")).toMatchObject(PRINTED);
    expect(command("compare", "--strict", "./model", "port.js").status).toBe(0);
  },

  library({ command, cwd, run }) {
    expect(command("library", "d01").status).toBe(0);
    run("gfortran", ["model.f90", "-Ld01/lib", "-lquadrature_d01", `-Wl,-rpath,${cwd}/d01/lib`]);
    expect(run("./a.out")).toMatchObject(PRINTED);
  },

  probe({ command, compile, run, write }) {
    const others = Object.keys(FORTRAN).filter((routine) => routine !== "d01gaf");
    write({ "probe.f90": command("probe", "--without", others.join()).stdout });
    compile("gfortran", "probe.f90", "-o", "probe");
    write({ "run.txt": run("./probe").stdout });
    const { status, stdout } = command("probe", "--json", "run.txt");
    expect([status, JSON.parse(stdout).complete]).toEqual([0, true]);
  },
};

const hasCompilers = toolchain("gfortran") && toolchain("cc");
const NEED_COMPILERS = ["compile", "library", "probe"];

for (const [name, run] of Object.entries(RUNS)) {
  test.skipIf(NEED_COMPILERS.includes(name) && !hasCompilers)(
    `${name} does its ordinary work`,
    () => run(project(FILES)),
  );
}

test("every command that the help lists has a run here", () => {
  const listed = project()
    .command("--help")
    .stdout.match(/(?<=^ {2}quadrature-d01 )\w+/gm);
  expect(new Set(listed)).toEqual(new Set(Object.keys(RUNS)));
});
