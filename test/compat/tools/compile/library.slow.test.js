// The folder that `library` makes, as other compilers, build systems and languages use it.
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { HOSTS, project, skipping, tool, toolchain } from "../../../support/programs.js";

const FILES = {
  "model.f90": `program model
  use nag_library, only: nag_wp, d01ajf, d01baf, d01baz
  real(nag_wp), external :: bell
  real(nag_wp) :: r, e, w(800)
  integer :: iw(200), ifail = -1
  call d01ajf(bell, -7d3, 7d3, 0d0, 1d-8, r, e, w, 800, iw, 200, ifail)
  print '(2f7.4, i2)', r, d01baf(d01baz, 0d0, 1d0, 8, bell, ifail), ifail
end
real(8) function bell(x)
  real(8) :: x
  bell = exp(-x*x)
end`,
  "pi.c": `#include <nag.h>
static double f(double x, Nag_User *comm) { return 4 / (1 + x * x); }
int main(void) {
  double r, e;
  Nag_QuadProgress qp;
  d01sjc(f, 0, 1, 0, 1e-10, 9, &r, &e, &qp, NAGUSER_DEFAULT, NAGERR_DEFAULT);
  printf("%.6f %" NAG_IFMT " %d", r, qp.fun_count, (int)sizeof(Integer));
}`,
  "own.f90": "real(8) function x01aaf(x)\nx01aaf = 3\nend",
  "CMakeLists.txt": `cmake_minimum_required(VERSION 3.13)
project(model C Fortran)
find_package(QuadratureD01 1.1 REQUIRED)
add_executable(model \${QuadratureD01_MODULE_SOURCE} model.f90)
target_link_libraries(model QuadratureD01::d01)
add_executable(pi pi.c)
target_link_libraries(pi QuadratureD01::d01_static)`,
  "call.py": `from ctypes import *
import sys
f = CFUNCTYPE(c_double, POINTER(c_double))(lambda x: x[0] ** 2)
numbers = [c_double(x) for x in (0, 3, 0, 1e-9, 0, 0)]
CDLL(sys.argv[1]).d01bdf_(f, *map(byref, numbers))
print("%.6f" % numbers[4].value)`,
};

/** Half of √π, since d01ajf misses half of the peak; then √π erf(1) / 2. */
const MODEL = " 0.8862 0.7468 0\n";
const linking = (folder) => `-L${folder}/lib -lquadrature_d01 -Wl,-rpath,$PWD/${folder}/lib`;

describe.skipIf(!toolchain("cc") || !toolchain("gfortran"))("library", () => {
  const { shell, command, cwd, bin, write } = project(FILES);
  const printed = (line) => {
    const { status, stdout, stderr } = shell(line);
    return status === 0 ? stdout : stderr;
  };

  // It is made by a copy of the package, which is then deleted, and it is moved.
  beforeAll(() => {
    const copy = join(cwd, "node_modules/quadrature-d01");
    cpSync(join(inject("consumer"), "node_modules/quadrature-d01"), copy, { recursive: true });
    const make = `node ${copy}/dist/command.js library`;
    shell(`${make} first && mv first moved && ${make} still && ${make} --int64 wide`);
    rmSync(join(cwd, "node_modules"), { recursive: true });
  });

  test("serves plain gfortran, and the program is audited, recorded and compared", () => {
    const build = `gfortran -g moved/include/nag_library.f90 model.f90 ${linking("moved")} -o model`;
    expect(printed(`${build} && ./model`)).toBe(MODEL);
    expect(JSON.parse(command("audit", "--json", "./model").stderr).findings).toMatchObject([
      { verdict: "wrong", site: expect.stringMatching(/model.f90:6$/) },
    ]);
    expect(
      printed(`${bin} record --out run.jsonl ./model && ${bin} compare run.jsonl ./model`),
    ).toContain("2 calls agree");
  });

  // conda-forge's flang comes without its run-time library, so C does the printing.
  test.skipIf(!tool("flang", "flang-new"))("serves flang", () => {
    write({
      "f/model.f90": FILES["model.f90"]
        .replace("program model", "subroutine model")
        .replace(/print '.*', (.*)/, "call show($1)"),
      "f/main.c": `#include <stdio.h>
        void model_(void);
        void show_(double *r, double *s, int *i) { printf("%7.4f%7.4f%2d\\n", *r, *s, *i); }
        int main(void) { model_(); }`,
    });
    const build = `${tool("flang", "flang-new")} -c ../moved/include/nag_library.f90 model.f90`;
    const link = `cc main.c model.o -lm ${linking("../moved")}`;
    expect(printed(`cd f && ${build} && ${link} && ./a.out`)).toBe(MODEL);
  });

  test("serves 64-bit integers, and its module refuses the wrong size", () => {
    const sources = `wide/include/nag_library.f90 model.f90 ${linking("wide")}`;
    expect(printed(`gfortran -fdefault-integer-8 ${sources} && ./a.out`)).toBe(MODEL);
    expect(printed(`gfortran ${sources}`)).toContain("Type mismatch");
    expect(printed(`cc -Iwide/include pi.c ${linking("wide")} && ./a.out`)).toBe("3.141593 21 8");
  });

  test("is linked statically, beside a constant of the program's own", () => {
    const sources = "still/include/nag_library.f90 model.f90 own.f90";
    expect(printed(`gfortran ${sources} still/lib/*.a -pthread && ./a.out`)).toBe(MODEL);
  });

  test.skipIf(!tool("pkg-config"))("is found by pkg-config", () => {
    const flags =
      "$(PKG_CONFIG_PATH=$PWD/moved/lib/pkgconfig pkg-config --cflags --libs quadrature-d01)";
    expect(printed(`cc pi.c ${flags} && ./a.out`)).toBe("3.141593 21 4");
  });

  test.skipIf(!tool("cmake"))("is found by CMake", () => {
    const build = "(cmake -B b -DCMAKE_PREFIX_PATH=$PWD/still . && cmake --build b) >&2";
    expect(printed(`${build} && b/model && b/pi`)).toBe(`${MODEL}3.141593 21 4`);
  });

  test.skipIf(!tool("python3"))("is called through ctypes", () => {
    expect(printed("python3 call.py moved/lib/libquadrature_d01.so")).toBe("9.000000\n");
  });

  test("renews its own folder, and overwrites nobody else's header", () => {
    write({ "nag/include/nag.h": "/* Copyright */" });
    expect([command("library", "still").status, command("library", "nag").status]).toEqual([0, 2]);
    expect(existsSync(join(cwd, "nag/lib"))).toBe(false);
    expect(command("library", "pi.c").stderr).toContain("cannot write the folder");
  });
});

/** Conda environments with an older C library: the packages sysroot_linux-64 and libgcc. */
const OLD_SYSTEMS = process.env.OLD_SYSTEMS?.split(":") ?? [];

describe.each(HOSTS)("%s", (_, host) => {
  test("the bridge builds on older C libraries", ({ skip }) => {
    if (OLD_SYSTEMS.length === 0) skip(skipping("OLD_SYSTEMS names no older C library"));
    for (const folder of OLD_SYSTEMS) {
      const { compile, run } = project(FILES);
      const root = `${folder}/x86_64-conda-linux-gnu/sysroot`;
      const libraries = [`-B${root}/usr/lib64`, `-L${root}/lib64`, `-L${folder}/lib`];
      compile(...host, "cc", `--sysroot=${root}`, ...libraries, "pi.c");
      expect(run("./a.out").stdout).toBe("3.141593 21 4");
    }
  });
});
