// Whole programs and their ports: the right ones pass, and each planted slip is found at its call.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

/** The text and what replaces it; then the call, the kind of difference, and the slip that is named. */
const SLIPS = [
  ["cos(0.1 * x)", "cos(Math.fround(0.1) * x)", 1, "integrand", "single"],
  ["+ 0.3;", "+ Math.fround(0.3);", 1, "integrand", "single"],
  [
    "(x) => exp(-rate * x) * cos(0.1 * x) + 0.3",
    "(x) => Math.fround(exp(-rate * x) * cos(0.1 * x) + 0.3)",
    1,
    "integrand",
    "single",
  ],
  ["+ 0.3;", "+ 0.8;", 1, "integrand", "offset"],
  ["-rate * x", "rate * x", 1, "integrand"],
  ["rate = 0.05 * i", "rate = i === 37 ? 1.851 : 0.05 * i", 37, "integrand"],
  ["rate = 0.05 * i", "if (i !== 23) rate = 0.05 * i", 23, "integrand", "stale"],
  ["quad(decay, 0, 3)", "quad(decay, 3, 0)", 1, "argument", "exchange"],
  ["quad(decay, 0, 3)", "quad(decay, 0, i < 40 ? 3 : 3.001)", 40, "argument"],
  ["i <= n", "i < n", 40, "argument"],
  ["0, 1e-9, 150", "0, 1e-6, 150", 1, "argument"],
  ["1e-9, 150", "1e-9, 5", 42, "argument"],
  ["(exp(x) - 1 - x)", "(x + 1 - exp(x))", 41, "integrand", "sign"],
  ["exp(cos(9 * x))", "Math.PI * exp(cos(9 * x))", 42, "integrand", "factor"],
  ["sqrt(abs(x))", "sqrt(x)", 42, "integrand"],
  ["0.7 * tanh", "Math.fround(0.7) * tanh", 43, "integrand", "single"],
  ["x < 1.3", "x < 1.5", 43, "integrand"],
  ["sin(x) ** 2", "sin(x ** 2)", 43, "integrand"],
  ["2 * log(3)", "Math.fround(log(9))", 43, "argument", "single"],
  ["quad(decay, 0, reach)", "quad(decay, 0, -reach)", 44, "argument", "sign"],
  ["30.1, 2", "30.1, 1", 45, "argument"],
  ["30.1, 2", "Math.fround(30.1), 2", 45, "argument", "single"],
  ["d01anf(decay", "quad(decay, 0, 1); d01anf(decay", 45, "calls"],
  ["exp(x / 10)", "exp(x * Math.fround(0.1))", 46, "argument", "single"],
  ["exp(x / 10)", "2 * exp(x / 10)", 46, "argument", "factor"],
  ["0.25 * i", "0.25 * (i - 1)", 46, "argument"],
  ["exp(-x[0]) * sin(2 * x[1]", "exp(-x[1]) * sin(2 * x[0]", 47, "integrand", "swap"],
  ["+ 0.4)", "+ Math.fround(0.4))", 47, "integrand", "single"],
  ["exp(x[0]) : 1", "exp(2 * x[0]) : 1", 48, "integrand"],
  ["[1, 2], ref(0)", "[1, 1], ref(0)", 49, "argument"],
  ["0, 1 + x)", "0, 1 + 2 * x)", 51, "argument"],
  ["exp(-x * y * y)", "exp(-(x > 0.99 ? 1 : x) * y * y)", 71, "integrand"],
  ["log(2 + x) *", "log(3 + x) *", 50, "integrand"],
  ["inner(x), 0, 1", "(inner(x / 2), inner(x)), 0, 1", 51, "calls"],
  ['console.log("total"', 'quad(decay, 0, 1); console.log("total"', 72, "calls"],
  ["const inner =", 'process.kill(process.pid, "SIGKILL"); const inner =', 50, "calls"],
  ["const field = (n, x) =>", "const field = (n, x) => x.y.z +", 47, "integrand"],
];

describe.skipIf(!toolchain("gfortran"))("a Fortran program", () => {
  const port = read("model.js");
  const { compile, run, bin, cwd, write } = project({
    "model.f90": read("model.f90"),
    "model.js": port,
  });
  const command = (...words) => run(process.execPath, [bin, ...words], { input: "40\n" });
  beforeAll(() => {
    compile("gfortran", "-O2", "-frecursive", "model.f90", "-o", "model");
    expect(command("record", "--out", "model.jsonl", "model")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("total"),
    });
  });

  test.each(["model", "model.jsonl"])(
    "as %s agrees with its right port, and so do their outputs",
    (original) => {
      const { status, stdout } = command("compare", "--json", original, "model.js");
      expect([status, JSON.parse(stdout)]).toMatchObject([
        0,
        { compared: 71, notCompared: 0, outputsAgree: true, difference: null },
      ]);
    },
  );

  test.each(SLIPS)(
    "with %s as %s parts at call %i, in the %s",
    (text, slipped, call, kind, slip) => {
      expect(port).toContain(text);
      write({ "slipped.js": port.replace(text, slipped) });
      const { status, stdout } = command("compare", "--json", "model.jsonl", "slipped.js");
      const { difference } = JSON.parse(stdout);
      expect([status, difference.call, difference.kind, difference.slip]).toEqual([
        1,
        call,
        kind,
        slip,
      ]);
    },
  );

  test("has its lines named in the report, with the part of the range, and a page with plots", () => {
    write({ "slipped.js": port.replace("0.7 * tanh", "0.8 * tanh") });
    const { stdout } = command("compare", "--html", "page.html", "model", "slipped.js");
    expect(stdout).toMatch(
      /d01ajf at model\.f90:12\n.*\n +from model\.f90:65\n +port +d01rjf at slipped\.js:12\n.*\n +from slipped\.js:30\n/,
    );
    expect(stdout).toMatch(/They differ for x from 1\.3\d* to 2\.19/);
    expect(stdout).not.toContain("total");
    expect(readFileSync(join(cwd, "page.html"), "utf8").match(/<polyline/g)).toHaveLength(3);
  });
});

/** Integrands whose last bits differ between the C library and V8, many with cancellation. Each is both C and JavaScript. */
const NOISY = [
  "(exp(p*x)-1-p*x)/(x*x)",
  "(1-cos(p*x))/(x*x)",
  "(x-sin(x))/(x*x*x)*p",
  "1/x-p/(exp(p*x)-1)",
  "(cosh(p*x)-cos(x))/(x*x)",
  "(log(1+p*x)-sin(p*x))/(x*x)",
  "(tan(x/2)-sinh(x/2))/(p*x*x*x)",
  "sin(40*p*x)*exp(x)",
  "pow(x,-0.3*p)*log(x)",
  "exp(-900*p*(x-0.5)*(x-0.5))",
  "sqrt(fabs(sin(9*x-4.5)))*p",
  "pow(fabs(x-0.5),p/3)*cosh(x-0.5)",
  "exp(1e-4*p*x)-cos(1e-4*x)",
  "1/sqrt(fabs(x-exp(-p))+1e-15)",
  "atan(p*x)-asinh(p*x)",
];

describe.skipIf(!toolchain("cc"))("a C program", () => {
  const program = (functions, call) =>
    `for (k = 0; k < ${NOISY.length}; k++) for (i = 0; i < 150; i++) { p = 0.5 + i / 100.0; ${call}(${functions}[k], 0, 1, 0, i % 2 ? 1e-13 : 1e-8, 100, `;
  const port = (
    integrands,
  ) => `import { d01ajc, nagError, nagQuadProgress, ref } from "quadrature-d01/c";
    const { abs: fabs, asinh, atan, cos, cosh, exp, log, pow, sin, sinh, sqrt, tan } = Math; let i, k, p;
    const all = [${integrands.map((text) => `(x) => ${text}`)}]; ${program("all", "d01ajc")} ref(), ref(), nagQuadProgress(), nagError()); }`;
  const { compile, command } = project({
    "noisy.c": `#include <nag.h>\nstatic double p;\n${NOISY.map((text, k) => `static double f${k}(double x, Nag_User *u) { return ${text}; }`).join("\n")}
      int main(void) { static NagError fail; Nag_QuadProgress qp; double r, e, (*all[])(double, Nag_User *) = {${NOISY.map((_, k) => `f${k}`)}}; int i, k;
      ${program("all", "d01sjc")} &r, &e, &qp, 0, &fail); } return 0; }`,
    "noisy.js": port(NOISY),
    "slipped.js": port(
      NOISY.with(9, NOISY[9].replace("*p*", "*(i === 140 ? Math.fround(p) : p)*")),
    ),
  });
  beforeAll(() => compile("cc", "-O2", "noisy.c", "-lm", "-o", "noisy"));

  test("agrees with its port through cancellation and other orders of bisection", () => {
    const { status, stdout } = command("compare", "noisy", "noisy.js");
    expect([stdout, status]).toEqual([
      expect.stringMatching(/2250 calls agree[^]*rounding led to other points/),
      0,
    ]);
  });

  test("but not with one that slips in a single late call", () => {
    expect(
      JSON.parse(command("compare", "--json", "noisy", "slipped.js").stdout).difference,
    ).toMatchObject({
      call: 9 * 150 + 141,
      explanation: expect.stringContaining("code between the calls"),
    });
  });
});
