// What the report says of a difference must be true of it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const START = `import { d01aj, d01ak, d01am, d01an, d01ap, d01at, d01da, d01fc } from "quadrature-d01/toolbox";
const { cos, exp, log, sin, sqrt } = Math;
`;

function compared(one, other) {
  const { command } = project({ "one.js": START + one, "other.js": START + other });
  const { status, stdout } = command("compare", "--json", "one.js", "other.js");
  return { status, ...JSON.parse(stdout), text: command("compare", "one.js", "other.js").stdout };
}

test("all the arguments that differ are listed", () => {
  const { difference, text } = compared(
    "d01an(exp, 0, 1, 30, 1, 0, 1e-8)",
    "d01an(exp, 0, 2, 30, 2, 0, 1e-6)",
  );
  expect(difference.argument).toBe("b");
  expect(
    difference.arguments.toSorted((one, other) => one.argument.localeCompare(other.argument)),
  ).toEqual([
    { argument: "b", values: [1, 2] },
    { argument: "epsrel", values: [1e-8, 1e-6] },
    { argument: "key", values: [1, 2] },
  ]);
  expect(text).toMatch(/also epsrel +1e-8 in the original, 0\.000001 in the port/);
});

/** The n-th evaluation goes wrong, and the program prints its point. */
const spoiled = (call, n, how) => `let n = 0;
  const f = (x) => (++n === ${n} ? (console.log(x), ${how}) : exp(-x * x) * sqrt(Math.abs(x)));
  try { ${call}; } catch {}`;
const CALLS = [
  "d01aj(f, 0, 3, 0, 1e-8)",
  "d01ak(f, 0, 3, 0, 1e-8)",
  "d01am(f, 0, 1, 0, 1e-8)",
  "d01am(f, 0, 2, 0, 1e-8)",
  "d01an(f, 0, 3, 40, 1, 0, 1e-8)",
  "d01ap(f, 0, 3, -0.5, 0, 1, 0, 1e-8)",
  "d01at((x) => x.map(f), 0, 3, 0, 1e-8)",
  "d01da(0, 1, () => 0, () => 1, f, 1e-6)",
  "d01fc([0, 0], [1, 2], 0, 5000, (_, z) => f(z[0]), 1e-6)",
];

test.each(CALLS)("in %s, the one bad value is named at its point", (call) => {
  const [n] = fc.sample(fc.integer({ min: 1, max: 60 }), { seed: call.length, unbiased: true });
  const { difference, printedDifference } = compared(spoiled(call, 0, 0), spoiled(call, n, "NaN"));
  expect([difference.point[0], difference.values[1]]).toEqual([
    +printedDifference.port.number,
    "NaN",
  ]);
  expect(difference.explanation).toMatch(/: at 1 of the \d+ points/);
});

test("an integrand that throws is not said to have given NaN", () => {
  const { difference } = compared(spoiled(CALLS[2], 0, 0), spoiled(CALLS[2], 4, "null.x"));
  expect(difference.values[1]).toBe("no value");
  expect(difference.explanation).toMatch(/at 1 of the 15 points.* did not return/);
});

test("calls that fail at different points differ, and at the same point agree", () => {
  const failing = (call, n) => spoiled(call, n, "NaN").replace("console.log(x),", "");
  expect(compared(failing(CALLS[0], 3), failing(CALLS[0], 9)).status).toBe(1);
  expect(compared(failing(CALLS[0], 3), failing(CALLS[6], 3)).status).toBe(0);
});

/** Calls in which the constant C plays one part or another. */
const USES = [
  "d01aj((x) => exp(-x) + C * x, 0, 2, 0, 1e-8)",
  "d01aj((x) => C * exp(-x) * cos(x), 0, 2, 0, 1e-8)",
  "d01aj((x) => exp(-C * x * x) / (1 + x), 0, 2, 0, 1e-8)",
  "d01aj((x) => x * x + C * sin(x), 0, 2, 0, 1e-8)",
  "d01aj((x) => exp(-x) * cos(C * x), 0, 1, 0, 1e-8)",
  "d01aj((x) => 1 / (C + x * x), 0, 2, 0, 1e-8)",
  "d01aj((x) => (1 + x) ** 2 * x ** C, 1, 2, 0, 1e-8)",
  "d01aj((x) => sqrt(2 + sin(C * x)), 0, 1, 0, 1e-8)",
  "d01aj((x) => log(3 + (x - C) ** 2), 0, 1, 0, 1e-8)",
  "d01fc([0, 0], [1, 2], 0, 5000, (_, z) => exp(z[0]) + C * z[1] ** 2, 1e-4)",
  "d01aj(exp, 0, C, 0, 1e-8)",
  "d01aj(exp, 0, 3 / C, 0, 1e-8)",
];
const CONSTANTS = fc.sample(
  fc
    .integer({ min: 301, max: 1999 })
    .filter((n) => n % 5 !== 0)
    .map((n) => n / 1000),
  { seed: 44, numRuns: USES.length, unbiased: true },
);
const BYSTANDERS = `const others = [${[0.001, 9.81, 1e-4, 2.7183].map((c) => `Math.fround(${c})`)}];\n`;

test.each(USES.map((use, i) => [use, CONSTANTS[i]]))(
  "in %s, the constant %d is named, and no other",
  (use, constant) => {
    const { explanation } = compared(
      use.replace("C", constant),
      BYSTANDERS + use.replace("C", `Math.fround(${constant})`),
    ).difference;
    expect(explanation.match(/Math\.fround\(.*?\) at \S+\d/g)).toEqual([
      `Math.fround(${constant}) at other.js:4`,
    ]);
  },
);

test.skipIf(!toolchain("gfortran"))(
  "a constant that has no part in the difference is not blamed",
  () => {
    const { compile, command } = project({
      "p.f90": `double precision :: b, tol, r, e, w(800)
      integer :: iw(200), n = 9, ifail = 0
      b = float(1) / float(n)
      tol = 0.001
      call d01ajf(f, 0d0, b, 0d0, tol, r, e, w, 800, iw, 200, ifail)
      contains
      double precision function f(x)
        double precision :: x
        f = x
      end function
      end`,
      "p.js": `${START}d01aj((x) => x, 0, 1 / 9, 0, 0.001)`,
    });
    compile("gfortran", "p.f90", "-o", "p");
    const { difference } = JSON.parse(command("compare", "--json", "./p", "p.js").stdout);
    expect([difference.slip, difference.arguments.length]).toEqual(["single", 2]);
    expect(difference.explanation).not.toContain("0.001");
  },
);
