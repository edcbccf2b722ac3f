// The Fortran routines, as C and C++ programs declare and call them.
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const program = (header, own = "") => `
#include <${header}>
#ifdef __cplusplus
extern "C" {
#endif
${own}
static double f(const double *x) { return 4 / (1 + *x * *x); }
static double g(double *x) { return *x; }
#ifdef __cplusplus
}
#endif
int main(void) {
  double a = 0, b = 1, epsr = 1e-9, relerr, opts[100];
  Integer npts, nlimit = 0, ifail = 0, n = 8, hundred = 100, iopts[100];
  printf("%.7f ", d01ahf_(&a, &b, &epsr, &npts, &relerr, f, &nlimit, &ifail));
  printf("%.7f ", d01baf_(d01baz_, &a, &b, &n, g, &ifail));
  d01zkf_("Initialize = d01raf", iopts, &hundred, opts, &hundred, &ifail, 19);
  printf("%" NAG_IFMT "\\n", ifail);
  return sizeof &nag_quad_dim1_fin_gen == 0;
}`;

const OWN = `double d01ahf_(double *, double *, const double *, int *, double *, double (*)(const double *), int *, int *);
void d01baz_(double *, double *, int *, int *, double *, double *, int *);
void d01zkf_(const char *, int *, int *, double *, int *, int *, int);`;

for (const [compiler, file] of [
  ["cc", "p.c"],
  ["c++", "p.cpp"],
]) {
  test.skipIf(!toolchain(compiler)).each([
    ["nag.h", "", []],
    ["nagmk26.h", "", ["-DQUADRATURE_D01_INT64"]],
    ["nag.h", OWN, []],
  ])(`${compiler} finds them in %s, case %#`, (header, own, flags) => {
    const { compile, run } = project({ [file]: program(header, own) });
    compile(compiler, "-Wall", "-pedantic", "-Werror", ...flags, file);
    expect(run("./a.out").stdout).toBe("3.1415927 0.5000000 0\n");
  });

  test.skipIf(!toolchain(compiler))(`${compiler} refuses a number in place of a pointer`, () => {
    const { command } = project({ [file]: program("nag.h").replace("d01ahf_(&a", "d01ahf_(a") });
    expect(command("compile", compiler, "-c", file).status).toBe(1);
  });
}

const handles = (type) => `#include <nag.h>
static void f(const double x[], const Integer *nx, double fv[], Integer *iflag, Integer iuser[], double ruser[], ${type}cpuser) {
  for (int i = 0; i < *nx; i++) fv[i] = exp(-**(double **)cpuser * x[i]);
}
int main(void) {
  double zero = 0, eps = 1e-8, rate = 4, result, abserr, rinfo[200];
  Integer inf = 1, maxsub = 50, iinfo[50], ifail = 0;
  void *cpuser = &rate;
  d01rmf_(f, &zero, &inf, &zero, &eps, &maxsub, &result, &abserr, rinfo, iinfo, NULL, NULL, &cpuser, &ifail);
  printf("%.4f", result);
}`;

for (const compiler of ["cc", "clang"]) {
  test.skipIf(!toolchain(compiler))(
    `${compiler} takes the header as C23, with either cpuser`,
    () => {
      const { compile, run } = project({
        "a.c": program("nag.h"),
        "b.c": handles("void **"),
        "c.c": handles("void *"),
      });
      const printed = ["a.c", "b.c", "c.c"].map((file) => {
        compile(compiler, "-std=c2x", "-Wall", "-Werror", file, "-lm");
        return run("./a.out").stdout;
      });
      expect(printed).toEqual(["3.1415927 0.5000000 0\n", "0.2500", "0.2500"]);
    },
  );
}
