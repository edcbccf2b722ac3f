// The helper among a program's files, threads, stacks, children and signals.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { HOSTS, project, tool, toolchain } from "../../../support/programs.js";
import { C_START, helpersIn, inC } from "./c-programs.js";

const PATIENCE = { timeout: 20_000, killSignal: "SIGKILL" };
const HALF = 'int main(void) { printf("%.1f", quad(line, 0, 1)); }';

const REUSE_FILES = `
  #include <sys/socket.h>
  static int pairs[60][2];
  static void reopen(void) {
    for (int file = 3; file < 200; file++) close(file);
    for (int i = 0; i < 60; i++) socketpair(AF_UNIX, SOCK_STREAM, 0, pairs[i]);
  }
  static void count_strays(void) {
    int strays = 0;
    for (int i = 0; i < 120; i++) strays += recv(pairs[i / 2][i % 2], &(char){0}, 1, MSG_DONTWAIT) >= 0 || errno != EAGAIN;
    printf("%d", strays);
  }`;

const COROUTINES = `
  #include <ucontext.h>
  static ucontext_t outer, inner;
  static void begin(void (*work)(void), char *stack) {
    getcontext(&inner);
    inner.uc_stack = (stack_t){.ss_sp = stack, .ss_size = 1 << 18}, inner.uc_link = &outer;
    makecontext(&inner, work, 0), swapcontext(&outer, &inner);
  }`;

describe.skipIf(!toolchain("cc"))("a C program", () => {
  test("that reuses the numbers of our files has none of our bytes in them", () => {
    const between = inC(`#include <errno.h>\n${REUSE_FILES}
      int main(void) { quad(line, 0, 1), reopen(), printf("%.1f ", quad(line, 0, 2)), count_strays(); }`);
    expect(between.run("./a.out", [], PATIENCE).stdout).toBe("2.0 0");
    const during = inC(`#include <errno.h>\n${REUSE_FILES}
      static double closes(double *x) { if (!**pairs) reopen(); return *x; }
      int main(void) { atexit(count_strays), quad(closes, 0, 1); }`);
    expect(during.run("./a.out", [], PATIENCE)).toMatchObject({
      status: 1,
      stdout: "0",
      stderr: expect.stringContaining("has closed the connection"),
    });
  });

  // PID 1 adopts orphans in the same way, but takes a privilege to become.
  test("that adopts orphans can wait for all its children", () => {
    const { run, cwd } = inC(`#include <sys/prctl.h>
      int main(void) {
        int children = 0;
        prctl(PR_SET_CHILD_SUBREAPER, 1), printf("%.1f ", quad(line, 0, 1)), fflush(stdout);
        if (!fork()) _exit(0);
        while (wait(NULL) > 0) children++;
        printf("%d %.1f", children, quad(line, 0, 2));
      }`);
    expect([run("./a.out", [], PATIENCE).stdout, helpersIn(cwd)]).toEqual(["0.5 1 2.0", []]);
  });

  test("cancels a thread before its first call, and another inside its integrand", () => {
    const { run } = inC(`
      static volatile int go;
      static double sleeps(double *x) { return go = 2, pause(); }
      static void *early(void *u) { while (!go) continue; quad(line, 0, 1), pthread_testcancel(); return 0; }
      static void *late(void *u) { quad(sleeps, 0, 1); return 0; }
      int main(void) {
        pthread_t t;
        pthread_create(&t, 0, early, 0), pthread_cancel(t), go = 1, pthread_join(t, 0);
        pthread_create(&t, 0, late, 0);
        while (go < 2) continue;
        pthread_cancel(t), pthread_join(t, 0), printf("%.1f", quad(line, 0, 1));
      }`);
    expect(run("./a.out", [], PATIENCE).stdout).toBe("0.5");
  });

  test("does inner integrals on stacks above and below its own, and is audited", () => {
    const { run, command } = inC(`${COROUTINES}
      static char *stack;
      static double at, found;
      static void work(void) { found = quad(line, 0, at); }
      static double f(double *x) { return at = *x, begin(work, stack), found; }
      int main(void) {
        char above[1 << 18];
        stack = above, printf("%.1f ", quad(f, 0, 3));
        stack = malloc(1 << 18), printf("%.1f", quad(f, 0, 3));
      }`);
    expect(run("./a.out", [], PATIENCE).stdout).toBe("4.5 4.5");
    expect(command("audit", "--strict", "./a.out")).toMatchObject({ status: 0, stdout: "4.5 4.5" });
  });

  test("is told when coroutines finish their integrals out of order", () => {
    const { run } = inC(`${COROUTINES}
      static double yields(double *x) { return swapcontext(&inner, &outer); }
      static void work(void) { quad(yields, 0, 1); }
      static double starts(double *x) { if (!inner.uc_link) begin(work, malloc(1 << 18)); return 1; }
      int main(void) { for (quad(starts, 0, 1);;) swapcontext(&outer, &inner); }`);
    expect(run("./a.out", [], PATIENCE).stderr).toContain("Coroutines must finish");
  });

  test("jumps out of integrands at many depths", () => {
    const { run } = inC(`
      static jmp_buf back;
      static double jumps(double *x) { longjmp(back, 1); }
      static double below(int bytes, double (*f)(double *)) { volatile char room[bytes + 1]; *room = 1; return quad(f, 0, 2) * *room; }
      int main(void) {
        static int i, right;
        for (; i < 5000; i++) {
          if (!setjmp(back)) below(i * 7919 % 40000, jumps);
          right += fabs(below(i * 104729 % 30000, line) - 2) < 1e-14;
        }
        printf("%d", right);
      }`);
    expect(run("./a.out", [], PATIENCE).stdout).toBe("5000");
  });

  test("keeps its helper through the signals of a batch system", async () => {
    const { cwd } = inC(
      'int main(void) { quad(line, 0, 1), puts("."), fflush(stdout), getchar(), printf("%.1f", quad(line, 0, 2)); }',
    );
    const child = spawn("./a.out", { cwd });
    await once(child.stdout, "data");
    const [helper] = helpersIn(cwd);
    for (const signal of ["SIGUSR1", "SIGUSR2", "SIGTERM"]) process.kill(Number(helper), signal);
    child.stdin.end(".");
    expect(String(await once(child.stdout, "data"))).toBe("2.0");
  });

  test.each(["", "audit"])("takes a computing helper with it at Ctrl-C: %s", async (command) => {
    const { cwd, bin } = inC(`int main(void) {
      int ndim = 10, npts = 1000003, ifail = 0;
      quad(line, 0, 1), puts("."), fflush(stdout), d01gyf_(&ndim, &npts, (double[10]){0}, &ifail);
    }`);
    const child = command ? spawn(bin, [command, "./a.out"], { cwd }) : spawn("./a.out", { cwd });
    await once(child.stdout, "data");
    await new Promise((resolve) => setTimeout(resolve, 300));
    child.kill("SIGINT");
    await expect.poll(() => helpersIn(cwd), { timeout: 10_000 }).toEqual([]);
  });

  test("names the lack of files as the cause", () => {
    const { shell } = inC(HALF);
    for (const limit of [6, 11, 14]) {
      expect(shell(`ulimit -n ${limit}; ./a.out`).stderr).toContain("ulimit -n");
    }
  });

  test("names an engine that is not Node", () => {
    const { shell, write } = inC(HALF);
    write({ deno: "#!/bin/sh\necho 'error: unexpected argument' >&2; exit 1" });
    expect(shell("chmod +x deno; QUADRATURE_D01_NODE=./deno ./a.out").stderr).toMatch(
      /deno has failed.*must be Node.*\nerror: unexpected/,
    );
  });

  describe.each(HOSTS)("%s", (_, host) => {
    test("finds Node by the variable, by its old place or on the PATH", () => {
      const { shell, bin, cwd } = project({ "p.c": C_START + HALF });
      cpSync(process.execPath, join(cwd, "node"));
      shell(`./node ${bin} compile ${host.join(" ")} cc p.c -lm`);
      expect(shell("PATH= ./a.out").stdout).toBe("0.5");
      expect(shell("QUADRATURE_D01_NODE=/none ./a.out").stderr).toContain("NODE names /none");
      expect(shell("mv node moved; PATH= ./a.out").stderr).toContain("Node is no longer at");
      expect(shell("PATH= QUADRATURE_D01_NODE=./moved ./a.out").stdout).toBe("0.5");
      expect(shell(`PATH=/none:${dirname(process.execPath)} ./a.out`).stdout).toBe("0.5");
    });

    test("names the limit of nesting", () => {
      const code = "static double f(double *x) { return quad(f, 0, 1); } int main(void) { f(0); }";
      expect(inC(code, host).shell("ulimit -s 65536; ./a.out")).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^ \*\* Integrals are nested \d{3,} deep.*\n$/),
      });
    });

    test("leaves NODE_OPTIONS to the program", () => {
      const code =
        'int main(void) { printf("%.1f %s", quad(line, 0, 1), getenv("NODE_OPTIONS")); }';
      expect(inC(code, host).shell("NODE_OPTIONS=--nonsense ./a.out").stdout).toBe(
        "0.5 --nonsense",
      );
    });

    test("says that its package is too old, cannot be read or is gone", () => {
      const { shell, cwd } = project({ "p.c": C_START + HALF });
      cpSync(join(inject("consumer"), "node_modules/quadrature-d01"), join(cwd, "own"), {
        recursive: true,
      });
      shell(`node own/dist/command.js compile ${host.join(" ")} cc p.c -lm`);
      const path = join(cwd, "own/dist/runtime.cjs");
      writeFileSync(path, readFileSync(path, "utf8").replace(/PROTOCOL = \d+/, "PROTOCOL = 1"));
      expect(shell("./a.out").stderr).toContain("linked by a later release");
      expect(shell(`rm ${path}; ln -s ${path} ${path}; ./a.out`).stderr).toContain(
        "cannot be read",
      );
      expect(shell(`rm ${path}; ./a.out`).stderr).toMatch(/is missing. Link the program again/);
    });
  });

  test.skipIf(!tool("musl-gcc"))("is refused on musl, by name", () => {
    const { command } = project({ "p.c": "int main(void) {}" });
    expect(command("compile", "musl-gcc", "p.c")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^quadrature-d01: .*GNU C library.*musl.*\n$/),
    });
  });
});

describe.skipIf(!toolchain("gfortran"))("an object of the plain compiler", () => {
  const SOURCE = `real(8) r, e, w(800)
    real(8), external :: f
    integer :: iw(200), ifail = -1
    call d01ajf(f, 0d0, 1d0, 0d0, 1d-8, r, e, w, 800, iw, 200, ifail)
    print '(2i2)', ifail, iw(1)
    end
    real(8) function f(x)
    f = 2
    end`;
  const linked = (flags, link) => {
    const { shell, bin } = project({ "in/p.f90": SOURCE });
    shell(`cd in; gfortran ${flags} -c p.f90; ar rcT libthin.a p.o`);
    return shell(`${bin} compile gfortran ${link} && ./a.out`);
  };

  test.each(["in/p.o", "-Lin -lthin"])("has its integers found from -g, in %s", (link) => {
    for (const flags of ["-g", "-g -fdefault-integer-8"]) {
      expect(linked(flags, link)).toMatchObject({ stdout: " 0 1\n", stderr: "" });
    }
  });

  test("without -g, is told what is assumed, and the advice works", () => {
    expect(linked("", "in/libthin.a").stderr).toMatch(/libthin.a, so 32 bits are assumed. Add -f/);
    for (const flag of ["-fdefault-integer-8", "-fno-default-integer-8"]) {
      expect(linked(flag, `in/p.o ${flag}`)).toMatchObject({ stdout: " 0 1\n", stderr: "" });
    }
  });
});
