// What the plain compiler's program can do, a compiled one can.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HOSTS, project, toolchain } from "../../../support/programs.js";
import { C_START, helpersIn, inC } from "./c-programs.js";

const OPENMP = `
module model
  real(8) :: p
  !$omp threadprivate(p)
contains
  real(8) function f(x)
    real(8) :: x
    f = exp(-p*x*x)
  end
  real(8) function quad(b)
    real(8) :: b, e, w(200000)
    integer :: iw(50000), ifail
    ifail = -1
    call d01ajf(f, -b, b, 0d0, 1d-8, quad, e, w, 200000, iw, 50000, ifail)
  end
end
program sweep
  use model
  real(8) :: r(400)
  !$omp parallel do schedule(dynamic)
  do i = 1, 400
    p = 1 + i/400d0
    r(i) = quad(merge(7d3, 9d0, i == 333))
    if (mod(i, 100) == 0) print '(a)', 'tick'
  end do
  print '(z16)', r
end`;

describe.skipIf(!toolchain("cc"))("a C program", () => {
  test("forks, waits for all its children, and closes its files", () => {
    const { run } = inC(`
      static int signals;
      static void count(int n) { signals++; }
      int main(void) {
        signal(SIGCHLD, count);
        printf("%.1f %d\\n", quad(line, 0, 1), signals), fflush(stdout);
        if (!fork()) return printf("%.1f\\n", quad(line, 0, 2)), 0;
        while (wait(NULL) > 0) continue;
        for (int file = 3; file < 1000; file++) close(file);
        printf("%.1f\\n", quad(line, 0, 3));
      }`);
    expect(run("./a.out", [], { timeout: 20_000 }).stdout).toBe("0.5 0\n2.0\n4.5\n");
  });

  test("integrates in a signal handler, jumps out of one, and stops in one", () => {
    const { run } = inC(`
      static sigjmp_buf back;
      static volatile int ticks, right;
      static void tick(int n) {
        right += fabs(quad(line, 0, 2) - 2) < 1e-14;
        if (++ticks % 10 == 0 && ticks < 40) siglongjmp(back, 1);
        if (ticks == 40) printf("%d\\n", right), exit(3);
        ualarm(3000, 0);
      }
      int main(void) {
        quad(line, 0, 1), signal(SIGALRM, tick);
        sigsetjmp(back, 1), ualarm(300000, 0);
        while (fabs(quad(root, 0, 9) - 18) < 1e-6) continue;
      }`);
    expect(run("./a.out", [], { timeout: 50_000 })).toMatchObject({ status: 3, stdout: "40\n" });
  });

  test("has no helper before its first call or after SIGKILL, and reuses that of an ended thread", async () => {
    const { cwd } = inC(`
      static void step(void) { puts("."), fflush(stdout), getchar(); }
      static void *work(void *unused) { quad(line, 0, 1), step(); return 0; }
      int main(void) { pthread_t t; step(), pthread_create(&t, 0, work, 0), pthread_join(t, 0), step(), work(0); }`);
    const child = spawn("./a.out", { cwd });
    for (const count of [0, 1, 1, 1]) {
      await once(child.stdout, "data");
      await expect.poll(() => helpersIn(cwd).length).toBe(count);
      child.stdin.write(child.stdin.bytesWritten > 2 ? "" : ".");
    }
    child.kill("SIGKILL");
    await expect.poll(() => helpersIn(cwd)).toEqual([]);
  });

  test("ends with a message when its helper dies", async () => {
    const { cwd } = inC(
      'int main(void) { quad(root, 0, 1), puts("."), fflush(stdout); for (;;) quad(root, 0, 1); }',
    );
    const child = spawn("./a.out", { cwd });
    await once(child.stdout, "data");
    process.kill(Number(helpersIn(cwd)[0]), "SIGKILL");
    const [[text], [status]] = await Promise.all([once(child.stderr, "data"), once(child, "exit")]);
    expect([String(text), status]).toEqual([expect.stringMatching(/helper process.*has died/), 1]);
  });

  test("runs under the limits of a batch job, or says why not", () => {
    const { shell } = inC('int main(void) { printf("%.1f", quad(line, 0, 1)); }');
    for (const setting of [
      "ulimit -s 1000000; ulimit -v 2000000",
      "ulimit -v 400000",
      "ulimit -f 0",
      "ulimit -n 40",
      "export NODE_OPTIONS=--nonsense",
      "exec <&- 2>&-",
    ]) {
      expect(shell(`${setting}; ./a.out`).stdout, setting).toBe("0.5");
    }
    expect(shell("ulimit -v 100000; ./a.out")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot start"),
    });
  });

  test.each([
    ["-static"],
    ["-no-pie", "-fno-pic"],
    ["-fuse-ld=gold"],
    ["-fsanitize=address"],
    ["-Wl,--gc-sections", "-flto"],
  ])("links with %s", (...flags) => {
    const { run } = inC('int main(void) { printf("%.1f", quad(line, 0, 1)); }', [], ...flags);
    expect(run("./a.out")).toMatchObject({ status: 0, stdout: "0.5", stderr: "" });
  });

  test("is told of a null pointer in its own terms", () => {
    const { run } = inC(
      "int main(void) { double x = 1; d01bdf_(line, &x, &x, &x, &x, &x, NULL); }",
    );
    expect(run("./a.out").stderr).toMatch(
      /^ \*\* d01bdf: the argument abserr is missing, or is a null pointer/,
    );
  });

  test("is audited in a copy, which may count, crash and jump without harm", () => {
    const { command } = inC(`
      static int calls, is_over;
      static jmp_buf back;
      static double touchy(double *x) {
        if (*x < 1e-20) *(volatile int *)0 = 1;
        if (*x < 1e-6) longjmp(back, 1);
        return calls++, *x;
      }
      int main(void) { if (setjmp(back)) return fopen("spoilt", "w"), 9; quad(touchy, 0, 1); printf("%d", calls); }`);
    expect(command("audit", "./a.out")).toMatchObject({ status: 0, stdout: "21" });
  });
});

describe.skipIf(!toolchain("gfortran")).each(HOSTS)("%s", (_, host) => {
  test("a function of the user's library wins over libm's, and a plug-in shares a COMMON block", () => {
    const { compile, run, shell } = project({
      "own.c": "double gamma(double x) { return 2 * x; }",
      "plug.f90":
        "function model(x) bind(c)\nreal(8) model, x, c\ncommon /pars/ c\nmodel = c*x\nend",
      "p.c": `${C_START} double pars_ = 3; static double f(double *x) { return gamma(*x); }
        int main(void) { printf("%.1f %.1f", quad(f, 0, 1), quad(dlsym(dlopen("./plug.so", RTLD_NOW), "model"), 0, 1)); }`,
    });
    shell(
      "cc -fno-builtin -shared -fPIC own.c -o libown.so && gfortran -shared -fPIC plug.f90 -o plug.so",
    );
    compile(
      ...host,
      "cc",
      "-fno-builtin",
      "-rdynamic",
      "p.c",
      "-L.",
      "-lown",
      "-Wl,-rpath,.",
      "-lm",
    );
    expect(run("./a.out").stdout).toBe("1.0 1.5");
  });

  test("an overrun of the stack ends the program", () => {
    const { shell } = inC(
      `
      static double deep(double *x) { volatile char room[(int)(16e6 + *x)]; room[0] = 1; return 1; }
      int main(void) { memset(malloc(4e7), 1, 4e7); printf("%.1f", quad(deep, 0, 1)); }`,
      host,
    );
    expect(shell("ulimit -c 0; ulimit -s 8192; exec ./a.out").signal).toBe("SIGSEGV");
  });

  test("the size of integers follows the objects, and a failure inside PRINT does not hang", () => {
    const { compile, command, shell } = project({
      "p.f90": `real(8), external :: f, d01ahf
        real(8) e
        ifail = -1
        print '(f4.1, i2)', d01ahf(0d0, 1d0, -1d0, n, e, f, 0, ifail), ifail
        print '(f4.1, i3)', d01ahf(0d0, 1d0, 1d-6, n, e, f, 10**10, ifail), n
        end
        real(8) function f(x)
        f = 2
        end`,
      "q.f90": "subroutine q\ncall d01gyf(i, j, x, k)\nend",
    });
    compile(...host, "gfortran", "-fdefault-integer-8", "-c", "p.f90");
    compile(...host, "gfortran", "-c", "q.f90");
    shell("ar rc libp.a p.o");
    compile(...host, "gfortran", "-L.", "-lp", ...(host.length === 0 ? ["-static"] : []));
    expect(shell("./a.out > out 2>&1; cat out").stdout).toMatch(
      /IFAIL = +3\n.*\n 0.0 3\n 2.0 15\n$/,
    );
    expect(command("compile", ...host, "gfortran", "p.o", "q.o")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("q.o calls D01 with 32-bit"),
    });
  });

  test.each([
    ["soft", -1, /^0\n[^]*IFAIL = +3\n.*\n 0.0 3\n$/],
    ["hard", 0, /^1\n[^]*IFAIL = +3\n.*\n$/],
  ])(
    "after a %s failure inside its last PRINT, a program ends, and writes nothing twice",
    (_, ifail, end) => {
      const { compile, shell } = project({
        "p.f90": `real(8), external :: f, d01ahf
        real(8) e
        ifail = ${ifail}
        print '(f4.1, i2)', d01ahf(0d0, 1d0, -1d0, n, e, f, 0, ifail), ifail
        call await_write
        end
        real(8) function f(x)
        f = 2
        end`,
        // A slow disk, so that the program ends while its output is being written.
        "disk.c": `#include <sys/syscall.h>
        #include <unistd.h>
        static _Atomic int is_writing;
        ssize_t write(int file, const void *text, size_t bytes) {
          if (file != 1) return syscall(SYS_write, file, text, bytes);
          is_writing = 1;
          long written = syscall(SYS_write, file, text, bytes);
          usleep(50000);
          return written;
        }
        void await_write_(void) { for (int i = 0; i < 2000 && !is_writing; i++) usleep(1000); }`,
      });
      shell("cc -shared -fPIC disk.c -o libdisk.so");
      compile(...host, "gfortran", "p.f90", "-L.", "-ldisk", "-Wl,-rpath,.");
      expect(
        shell("LD_PRELOAD=./libdisk.so timeout 15 ./a.out > out 2>&1; echo $?; cat out").stdout,
      ).toMatch(end);
    },
  );
});

test.skipIf(!toolchain("gfortran"))(
  "in process, an internal procedure needs no file with an executable stack",
  () => {
    const { compile, shell } = project({
      "p.f90":
        "real(8) r, e, c\nc = 2\ncall d01bdf(f, 0d0, 1d0, 0d0, 1d-6, r, e)\nprint '(f3.1)', r\ncontains\nreal(8) function f(x)\nreal(8) x\nf = c*x\nend\nend",
    });
    compile("--in-process", "gfortran", "-frecursive", "p.f90");
    expect(shell("./a.out; readelf -lW a.out | grep GNU_STACK").stdout).toMatch(/^1.0\n.* RW /);
  },
);

describe.skipIf(!toolchain("gfortran"))("a Fortran program", () => {
  test("has the bits of a serial run under OpenMP, and the tools see all its threads", () => {
    const { compile, shell, bin } = project({ "p.f90": OPENMP });
    compile("gfortran", "-O2", "-fopenmp", "p.f90");
    const [serial, parallel] = [1, 4].map(
      (count) => shell(`OMP_NUM_THREADS=${count} ./a.out`).stdout,
    );
    expect([parallel.split("\n").length, parallel]).toEqual([405, serial]);
    const audited = shell(`OMP_NUM_THREADS=4 ${bin} audit --json ./a.out`);
    expect(audited.stdout).toBe(serial);
    expect(JSON.parse(audited.stderr)).toMatchObject({
      calls: 400,
      findings: [{ verdict: "wrong", site: expect.stringMatching(/p.f90:14$/) }],
    });
    shell(`OMP_NUM_THREADS=1 ${bin} record --out serial.jsonl ./a.out`);
    expect(shell(`OMP_NUM_THREADS=4 ${bin} compare serial.jsonl ./a.out`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("400 calls agree"),
    });
  });

  test("as a shared library works by itself, and is audited by its own lines", () => {
    const { compile, shell, bin } = project({
      "lib.f90":
        "real(8) function area(f)\nreal(8), external :: f\nreal(8) e\ncall d01bdf(f, -7d3, 7d3, 1d-6, 0d0, area, e)\nend",
      "p.c": `#include <dlfcn.h>
        #include <math.h>
        #include <stdio.h>
        static double f(double *x) { return exp(-(*x - 1e-3) * (*x - 1e-3) * 1e9) + 1e-9; }
        int main(void) { void *h = dlopen("./lib.so", RTLD_NOW); printf("%.6f", ((double (*)(void *))dlsym(h, "area_"))(f)); dlclose(h); }`,
    });
    compile("gfortran", "-shared", "-fdefault-integer-8", "lib.f90", "-o", "lib.so");
    expect(shell("cc p.c -lm && ./a.out")).toMatchObject({ status: 0, stdout: "0.000014" });
    shell(`${bin} record --out r.jsonl ./a.out`);
    expect(shell("cat r.jsonl").stdout).toContain('"site":"lib.f90:4"');
  });

  test("is built although the cache is damaged", () => {
    const { run, bin, cwd, env } = project({
      "p.f90": "use nag_library\nprint '(f4.2)', x01aaf(0d0)\nend",
    });
    const cache = join(cwd, "cache");
    const build = () =>
      run(bin, ["compile", "gfortran", "p.f90"], { env: { ...env, XDG_CACHE_HOME: cache } });
    build();
    for (const name of readdirSync(cache, { recursive: true })) {
      if (name.endsWith(".o")) truncateSync(join(cache, name));
      if (name.endsWith("library.mod")) rmSync(join(cache, name));
    }
    expect([build().status, run("./a.out").stdout]).toEqual([0, "3.14\n"]);
  });
});

test.skipIf(!toolchain("cmake") || !toolchain("gfortran"))(
  "CMake configures without our usage text, and builds",
  () => {
    const { shell, bin } = project({
      "CMakeLists.txt":
        "cmake_minimum_required(VERSION 3.13)\nproject(p C Fortran)\nadd_executable(p p.f90)",
      "p.f90": "use nag_library\nprint '(f4.2)', x01aaf(0d0)\nend",
    });
    const { stdout, stderr } = shell(
      `FC="${bin} compile gfortran" CC="${bin} compile cc" cmake -B b . && cmake --build b && b/p`,
    );
    expect([stdout.slice(-5), (stdout + stderr).includes("Usage")]).toEqual(["3.14\n", false]);
  },
);

test("another Fortran compiler is refused by name", () => {
  const { shell, bin } = project({ mpif90: "#!/bin/sh\necho 'Debian flang-new version 19.1.7'" });
  expect(shell(`chmod +x mpif90 && ${bin} compile ./mpif90 p.f90`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/flang is not supported.*quadrature-d01 library/),
  });
});
