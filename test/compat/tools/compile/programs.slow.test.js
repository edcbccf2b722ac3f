// Whole programs, as their owners write, build and run them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HOSTS, project, toolchain } from "../../../support/programs.js";

const QUAD = `
      DOUBLE PRECISION FUNCTION QUAD(F, A, B, IFAIL)
      DOUBLE PRECISION F, A, B, ERR, W(800)
      INTEGER IW(200)
      EXTERNAL F
      CALL D01AJF(F, A, B, 0D0, 1D-8, QUAD, ERR, W, 800, IW, 200, IFAIL)
      END
`;

const MODEL = `
program model
  use nag_library, only: nag_wp, d01baf, d01baz, d01bbf, d01bax, d01fdf, d01fdv, d01rjf
  use nag_library, only: d01zkf, d01zlf, x01aaf, x02ajf, x04aaf
  use iso_c_binding
  implicit none
  real(nag_wp), external :: quad, stops, pole, bell, one, outer, s14aaf
  real(nag_wp) :: r, e, rule(4, 2), opts(100), rinfo(40), large(500000)
  real(nag_wp), target :: rate = 3
  integer :: ifail, n, iopts(100), iinfo(10), iuser(1)
  character(16) :: what, word
  external :: counted
  call get_command_argument(1, what)
  ifail = -1
  select case (what)
  case ('prompt')
    do
      write (*, '(a)', advance='no') 'b? '
      read (*, *, end=9) r
      write (*, '(f6.3)') quad(bell, 0d0, r, ifail)
    end do
  case ('stop')
    open (10, file='kept.txt')
    write (10, '(a)') 'written'
    r = quad(stops, 0d0, 1d0, ifail)
  case ('order', 'hard', 'unit')
    if (what == 'hard') ifail = 0
    n = 10
    if (what == 'unit') open (n, file='errors.txt')
    if (what == 'unit') call x04aaf(1, n)
    print '(a)', 'before'
    r = quad(pole, 0d0, 1d0, ifail)
    print '(a, i2)', 'after', ifail
  case ('infinite')
    r = huge(r)
    r = quad(bell, 0d0, 2*r, ifail)
  case ('features')
    large = 2
    print '(f9.6)', quad(outer, 0d0, 1d0, ifail), quad(inside, 0d0, 1d0, ifail)
    print '(f9.6)', d01baf(d01baz, 0d0, x01aaf(0d0), 8, inside, ifail)
    call d01bbf(d01bax, 0d0, 1d0, 0, 4, rule(1, 1), rule(1, 2), ifail)
    call d01fdf(2, one, 1d0, d01fdv, 1000, 0.9d0, 1.5d0, r, n, ifail)
    print '(f7.4)', sum(rule(:, 1)*rule(:, 2)**3), r, s14aaf(), x02ajf()*2d0**53
    iuser = 0
    call d01rjf(counted, 0d0, 1d0, 0d0, 1d-6, 10, r, e, rinfo, iinfo, iuser, large, c_loc(rate), ifail)
    call d01zkf('Initialize = d01raf', iopts, 100, opts, 100, ifail)
    call d01zlf('Quadrature Rule', n, e, word, iinfo(1), iopts, opts, ifail)
    print '(f4.1, i3, 3a)', r, iuser, '[', word, ']'
    call execute_command_line('echo from a child')
  case ('wrong')
    r = quad(bell, -7d3, 7d3, ifail)
    iuser = 0
    call d01rjf(counted, 0d0, 1d0, 0d0, 1d-6, 10, r, e, rinfo, iinfo, iuser, [2d0], c_loc(rate), ifail)
    print '(i0)', iuser
    stop 0
  end select
9 continue
contains
  real(nag_wp) function inside(x)
    real(nag_wp) :: x
    inside = large(9)*sin(x)
  end function
end

subroutine counted(x, nx, fv, iflag, iuser, ruser, cpuser)
  use iso_c_binding
  real(8) :: x(nx), fv(nx), ruser(*)
  integer :: iuser(*)
  type(c_ptr) :: cpuser
  real(8), pointer :: rate
  call c_f_pointer(cpuser, rate)
  iuser(1) = iuser(1) + nx
  fv = rate*ruser(1)*x
end
real(8) function stops(x)
  print '(a)', 'stopping'
  stop 4
end
real(8) function pole(x)
  real(8) :: x
  pole = 1/x
end
real(8) function bell(x)
  real(8) :: x
  if (x /= 0 .and. abs(x) < 1d-11) print *, 'too near'
  if (x /= 0 .and. abs(x) < 1d-11) stop 7
  bell = exp(-x*x)
end
real(8) function one(n, x)
  one = 1
end
real(8) function outer(x)
  real(8) :: x, quad
  real(8), external :: bell
  ifail = 0
  outer = quad(bell, 0d0, x, ifail)
end
`;

const MAKEFILE = `
FFLAGS = -O2 -frecursive -ffpe-trap=invalid
model: model.o libown.a
\t$(FC) $(FFLAGS) -o $@ model.o -L. -lown -L/opt/nowhere -lnag_nag -lsvml
libown.a: quad.o chapters.o
\tar rc $@ $^
%.o: %.f90
\t$(FC) $(FFLAGS) -c $<
`;

/** Another chapter, in one object with a D01 routine that must lose to ours. */
const CHAPTERS = "real(8) function s14aaf()\ns14aaf = 5\nend\nsubroutine d01ajf\nstop 9\nend\n";

describe.skipIf(!toolchain("gfortran") || !toolchain("make")).each(HOSTS)(
  "a Fortran program from a Makefile, %s",
  (_, host) => {
    const { bin, cwd, env, run, shell, command, write } = project({
      "model.f90": MODEL,
      "quad.f": QUAD,
      "chapters.f90": CHAPTERS,
      Makefile: MAKEFILE,
    });
    let made;
    beforeAll(() => (made = run("make", ["-j2", `FC=${bin} compile ${host.join(" ")} gfortran`])));

    test("builds, and is told of the library that is dropped", () => {
      expect(made).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/-lnag_nag is dropped[^]*-lsvml is dropped/),
      });
      expect(made.stderr).not.toContain("warning: d01");
    });

    test("nests, passes selectors, data and internal procedures, and has its other chapter", () => {
      expect(run("./model", ["features"])).toMatchObject({
        status: 0,
        stderr: "",
        stdout: [
          " 0.430764",
          " 0.919395",
          " 4.000000",
          " 6.0000",
          " 3.1416",
          " 5.0000",
          " 1.0000",
          " 3.0 21[GK15            ]",
          "from a child\n",
        ].join("\n"),
      });
    });

    test("may be stripped and moved", () => {
      expect(
        shell("mkdir away && strip -o away/m model && cd away && echo 9 | ./m prompt").stdout,
      ).toBe("b?  0.886\nb? ");
    });

    test("stops from its integrand, with its files written", () => {
      expect(run("./model", ["stop"])).toMatchObject({
        status: 4,
        stdout: "stopping\n",
        stderr: "STOP 4\n",
      });
      expect(readFileSync(join(cwd, "kept.txt"), "utf8")).toBe("written\n");
    });

    test("keeps messages in their place, in a file too, and sends them to a unit", () => {
      const soft = /^before\n( \*\* .*\n)+ \*\* NAG soft failure - control returned\nafter 1\n$/;
      expect(shell("./model order > both.txt 2>&1; cat both.txt").stdout).toMatch(soft);
      expect(shell("./model unit && cat errors.txt")).toMatchObject({
        stderr: "",
        stdout: expect.stringMatching(/after 1\n \*\* The limit/),
      });
    });

    test("ends with 1 and no stack after a hard failure or a mistake", () => {
      expect(run("./model", ["hard"])).toMatchObject({
        status: 1,
        stdout: "before\n",
        stderr: expect.stringMatching(
          /^( \*\* .*\n)+ \*\* NAG hard failure - execution terminated\n/,
        ),
      });
      expect(run("./model", ["infinite"])).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^ \*\* d01ajf: b must be a finite number.*\n(Note:.*\n)?$/),
      });
    });

    test.each(["SIGINT", "SIGTERM", "SIGUSR1", "SIGPIPE"])(
      "prompts before it reads, and dies of %s",
      async (signal) => {
        const child = spawn("./model", ["prompt"], { cwd, env });
        expect(String(await once(child.stdout, "data"))).toBe("b? ");
        child.kill(signal);
        expect(await once(child, "exit")).toEqual([null, signal]);
      },
    );

    test("is audited by its own lines, and the extra evaluations neither print, stop nor count", () => {
      const { status, stdout, stderr } = command("audit", "--json", "./model", "wrong");
      const line = MODEL.split("\n").findIndex((text) => text.includes("-7d3")) + 1;
      expect([status, stdout]).toEqual([1, "21\n"]);
      expect(JSON.parse(stderr.slice(stderr.indexOf("{")))).toMatchObject({
        calls: 2,
        findings: [
          {
            verdict: "wrong",
            site: "quad.f:6",
            callers: [`model.f90:${line}`],
          },
        ],
      });
    });

    test("fails to link without a routine, by its name", () => {
      write({ "lacking.f90": "call e04jyf\ncall d01rbf\nend\n" });
      expect(command("compile", "gfortran", "lacking.f90")).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/e04jyf_[^]*d01rbf_/),
      });
    });

    test.each(["-fdefault-real-8", "-freal-8-real-16", "-m32"])("refuses %s", (flag) => {
      expect(command("compile", "gfortran", flag, "-c", "quad.f")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(flag),
      });
    });
  },
);

const OLD_C = `
#include <nag.h>
#include <nag_stdlib.h>
#include <nagd01.h>
#include <nagx01.h>
#include <pthread.h>
#include <stdexcept>

extern "C" {
static double wave(double x, Nag_User *comm) { return sin(*(double *)comm->p * x); }
static double throws(double x, Nag_User *) { throw std::runtime_error("mine"); }
static double slope(Integer, double z[], Nag_User *) { return z[0] + z[1]; }
static void handler(const char *message, int code, const char *name) { printf("%s %d %.14s\\n", name, code == NE_INT_ARG_LT, message); }
static double square(double *x) { return *x * *x; }
void d01bdf_(double (*)(double *), double *, double *, double *, double *, double *, double *);
}

static double quad(double (*f)(double, Nag_User *), Integer most, NagError *fail) {
  static Nag_QuadProgress qp;
  double rate = 1, result, abserr;
  Nag_User comm = {&rate};
  nag_1d_quad_gen_1(f, 0, nag_pi, 0, 1e-8, most, &result, &abserr, &qp, &comm, fail);
  NAG_FREE(qp.sub_int_beg_pts);
  return result;
}
static double catches(double x, Nag_User *) {
  try { return quad(throws, 9, NAGERR_DEFAULT); } catch (std::exception &) { return x; }
}
static void *elsewhere(void *) { quad(wave, 9, NAGERR_DEFAULT); return 0; }
static const double AT_START = quad(wave, 10000000, NAGERR_DEFAULT);

int main(int argc, char **argv) {
  static NagError fail;
  if (argc > 1 && argv[1][0] == 't') { pthread_t t; pthread_create(&t, 0, elsewhere, 0); pthread_join(t, 0); }
  if (argc > 1) { printf("[%s]", argv[1]); quad(wave, 0, NAGERR_DEFAULT); }
  int caught = 0;
  for (int i = 0; i < 20000; i++) try { quad(throws, 9, &fail); } catch (std::runtime_error &) { caught++; }
  printf("%.6f %d %.6f\\n", AT_START, caught, quad(catches, 9, &fail));
  fail.handler = handler;
  quad(wave, 0, &fail);

  double a[] = {0, 0}, b[] = {1, 1}, finest, acc, first, *state = 0, eps = 1e-9;
  Integer mincls = 0;
  INIT_FAIL(fail);
  d01xbc(2, slope, Nag_ManyIterations, Nag_Cold, a, b, &mincls, 500, 1e-9, &finest, &first, &state, NAGUSER_DEFAULT, &fail);
  mincls = 0;
  d01xbc(2, slope, Nag_ManyIterations, Nag_Hot, a, b, &mincls, 9000, 1e-9, &finest, &acc, &state, NAGUSER_DEFAULT, &fail);
  NAG_FREE(state);
  printf("%.3f %d %d\\n", finest, acc < first, fail.code == NE_QUAD_MAX_INTEGRAND_EVAL);
  d01bdf_(square, a, b, &eps, &eps, &finest, &acc);
  printf("%.6f\\n", finest);
  return fail.code == NE_NO_LICENCE ? 1 : 3;
}`;

describe.skipIf(!toolchain("c++")).each(HOSTS)("a C++ program, %s", (_, host) => {
  const { compile, run } = project({ "old.cpp": OLD_C });
  beforeAll(() => compile(...host, "c++", "-O2", "old.cpp", "-pthread", "-lnagc_nag"));

  test("integrates before main, throws through calls, has a handler and continues a run", () => {
    expect(run("./a.out")).toMatchObject({
      status: 3,
      stderr: "",
      stdout: "2.000000 20000 4.934802\nd01sjc 1 NE_INT_ARG_LT:\n1.000 1 1\n0.333333\n",
    });
  });

  test("ends under NAGERR_DEFAULT, and gets arguments that Node would take for its own", () => {
    expect(run("./a.out", ["--help me"])).toMatchObject({
      status: 1,
      stdout: "[--help me]",
      stderr: expect.stringMatching(/^NE_INT_ARG_LT:\n( {2}.*\n)+$/),
    });
  });

  test("may call from another thread, or is told how it can", () => {
    const { stdout, stderr } = run("./a.out", ["thread"]);
    if (host.length === 0) expect(stdout).toBe("[thread]");
    else expect(stderr).toMatch(/d01sjc was called from another thread[^]*without --in-process/);
  });
});

test("a compiler that does not exist, and an output that is a source, are refused", () => {
  const { command } = project({ "main.c": "" });
  expect(command("compile", "nofortran", "a.f")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no compiler "nofortran"'),
  });
  expect(command("compile", process.execPath, "-o", "main.c", "other.c")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("overwritten"),
  });
  expect(command("compile").status).toBe(2);
});
