// "No difference" must be true, and a right port must get it however it arranges its calls.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const START = `import { d01aj, d01am, d01bb, d01bc, d01gy } from "quadrature-d01/toolbox";
const quad = (f, a = 0, b = 1) => d01aj(f, a, b, 0, 1e-9)[0];
const peak = (p) => quad((x) => Math.exp(-p * x * x));
`;

function compared(original, port, ...flags) {
  const { command, cwd } = project({ "one.js": START + original, "other.js": START + port });
  const { status, stdout } = command("compare", "--json", ...flags, "one.js", "other.js");
  const data = JSON.parse(stdout);
  return { status, ...data, text: data.summary.join(" "), cwd };
}

test("a port that fails after its last integral differs", () => {
  expect(compared("peak(1)", "peak(1); null.x")).toMatchObject({
    status: 1,
    text: expect.stringContaining("the port failed"),
  });
});

test.each([
  ["x(1) = 0.9070D+01", "x[1]: 9.0701234", 0],
  [" 0.1235-100  NaN -Infinity 3", "1.23456e-101, nan, -inf, 3.000", 0],
  ["d01ajf: 1.500-2.250", "\\x1b[33md01rjf\\x1b[39m gave 1.5 and -2.25", 0],
  ["area 9.07", "area 4.5", 1],
  ["9.07 1", "9.07", 1],
  ["0.125", "-0.125", 1],
])("printing %s and %s gives %i under --strict", (one, other, status) => {
  const programs = [one, other].map(
    (text) => `peak(1); console.log("start"); console.log("${text}");`,
  );
  expect(compared(...programs, "--strict").status).toBe(status);
  const lenient = compared(...programs);
  expect([lenient.status, lenient.text.includes("no difference was found")]).toEqual([
    0,
    status === 0,
  ]);
  if (status === 1) {
    expect(lenient.printedDifference.original).toMatchObject({ line: 2, text: one });
  }
});

test.each([
  ["d01bc(0, -1, 1, 0, 0, 8)", "d01bc(0, 0, 1, 0, 0, 8)", "a"],
  ['d01bb("d01baz", 0, 1, 0, 8)', 'd01bb("d01baz", 0, 1, 0, 6)', "n"],
  ["d01gy(3, 101)", "d01gy(3, 103)", "npts"],
])("%s is compared", (one, other, argument) => {
  expect(compared(one, one).status).toBe(0);
  expect(compared(one, other)).toMatchObject({ status: 1, difference: { call: 1, argument } });
});

test("a record of version 1 agrees with a port that asks for a rule", () => {
  const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
  const { command } = project({
    "old.jsonl": read("version-1.jsonl"),
    "port.js": `import { d01bc as rule } from "quadrature-d01/toolbox";\nrule(0, 0, 1, 0, 0, 4);\n${read("version-1.js")}`,
  });
  expect(command("compare", "old.jsonl", "port.js")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/7 calls agree[^]*version 1/),
  });
});

const SWEEP = "for (let i = 1; i <= 3000; i++) { quad(Math.cos, 0, 2); peak(i / 100); }";
const NESTED = "quad((x) => x / peak(3) + peak(x)); peak(7);";

test.each([
  [
    SWEEP,
    "quad(Math.cos, 0, 2); for (let i = 1; i <= 3000; i++) peak(i / 100 * SLIP);",
    "repeats earlier calls 2999 times",
  ],
  [
    SWEEP,
    "for (let i = 3000; i > 0; i--) { peak(i / 100 * SLIP); quad(Math.cos, 0, 2); }",
    "different order",
  ],
  [
    NESTED,
    "const norm = peak(3); quad((x) => x / norm + peak(x)); peak(7 * SLIP);",
    "repeats earlier calls",
  ],
  [NESTED, "peak(7 * SLIP); quad((x) => peak(x) + x / peak(3));", "different order"],
])(
  "a port that caches or reorders is right, and a slip in it still shows, case %#",
  (original, port, text) => {
    expect(compared(original, port.replace("SLIP", "1"))).toMatchObject({
      status: 0,
      notCompared: 0,
      text: expect.stringContaining(text),
    });
    const slip = original === SWEEP ? "(i === 2000 ? 1.0001 : 1)" : "1.0001";
    const { status, difference } = compared(original, port.replace("SLIP", slip));
    expect([status, difference.kind, difference.call > 40]).toEqual([1, "integrand", true]);
  },
);

test("a mistyped constant that steers a bisection is not blamed on single precision", () => {
  const program = (c, use) => `let [low, high] = [0, 3];
    for (let i = 0; i < 40; i++) { const z = (low + high) / 2; if (${c} * ${use} < 3e5) low = z; else high = z; }`;
  for (const use of [
    "quad((x) => 1 / Math.sqrt(0.7 + 0.3 * (1 + x) ** 3), 0, z)",
    "quad((x) => z / Math.sqrt(1 + z * x))",
  ]) {
    const { status, difference } = compared(program(299792.458, use), program(299792.485, use));
    expect([status, difference.slip]).toEqual([1, undefined]);
    expect(difference.explanation).toContain("code between the calls");
  }
  expect(
    compared("quad(Math.cos, 0, 299792.458e-5)", "quad(Math.cos, 0, 299792.485e-5)").difference
      .slip,
  ).toBeUndefined();
  expect(
    compared("quad(Math.cos, 0, Math.fround(0.1))", "quad(Math.cos, 0, 0.1)").difference
      .explanation,
  ).toMatch(/In JavaScript, Math\.fround/);
});

test("the plot of an infinite range is spread out", () => {
  const { cwd } = compared(
    ...[1, 1.1].map((p) => `d01am((x) => 1 / (${p} + x * x), 0, 1, 0, 1e-9)`),
    "--html",
    "p.html",
  );
  const page = readFileSync(join(cwd, "p.html"), "utf8");
  const columns = /class="integrand" points="(.*?)"/.exec(page)[1].split(" ").map(parseFloat);
  expect([page.includes("∞"), columns.filter((x) => x > 120 && x < 360).length > 10]).toEqual([
    true,
    true,
  ]);
});

test.skipIf(!toolchain("gfortran") || !toolchain("c++"))(
  "a continued statement is shown whole, and a C++ call at its own line",
  () => {
    const { compile, command } = project({
      "p.f":
        "      DOUBLE PRECISION W(4), X(4)\n      CALL D01BCF(0, 0D0, 1D0,\nC     THE EXPONENTS\n     +  0D0, 0D0, 4,\n     +  W, X, IFAIL)\n      END\n",
      "p.cpp": `#include <nag.h>
      static double f(Integer, double x[], Nag_Comm *) { return x[0]; }
      int main() { Integer n = 1; double w = 1; Nag_Comm comm;
        d01fbc(1, &n, 1, &w, &w, f, &comm, NAGERR_DEFAULT); }`,
    });
    compile("gfortran", "p.f", "-o", "f");
    expect(command("audit", "./f").stderr).toContain(
      "CALL D01BCF(0, 0D0, 1D0, 0D0, 0D0, 4, W, X, IFAIL)",
    );
    compile("c++", "-O2", "p.cpp");
    expect(JSON.parse(command("audit", "--json", "./a.out").stderr).uncheckedSites).toMatchObject([
      { site: expect.stringMatching(/p\.cpp:4$/), callers: [] },
    ]);
  },
);
