// A second run may show that a difference is inherited from rounding. It must never hide one.
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

const START = `import * as fs from "node:fs";
import { d01aj, d01gc } from "quadrature-d01/toolbox";
const quad = (f, a = 0, b = 1) => d01aj(f, a, b, 1e-12, 1e-9)[0];
`;
/** The integral vanishes, so the two programs share none of its digits. */
const VANISHING = [
  "const zero = quad((x) => Math.sin(2 * Math.PI * x));",
  "const zero = quad((x) => 2 * Math.sin(Math.PI * x) * Math.cos(Math.PI * x));",
];

function compared(bodies, ...flags) {
  const { command } = project({ "one.js": START + bodies[0], "other.js": START + bodies[1] });
  const { status, stdout, stderr } = command("compare", "--json", ...flags, "one.js", "other.js");
  const data = JSON.parse(stdout);
  return { status, ...data, text: data.summary.join(" "), stderr };
}
const afterRounding = (one, other = one) => [VANISHING[0] + one, VANISHING[1] + other];

test("the report says that the port was run twice", () => {
  expect(compared(afterRounding("console.log(zero)"), "--strict")).toMatchObject({
    status: 0,
    runAgain: "port",
    text: expect.stringContaining("the port was run twice"),
  });
});

test("a slip beyond the points that are kept is not erased", () => {
  const lattice = (from, slip) => `let n = 0;
    const f = (_, x) => Math.abs(x[0] + x[1] - x[2] - x[3]) * (++n > ${from} ? 1 + ${slip} : 1);
    console.log(zero, d01gc(f, () => [0, 1], 4, [0, 0, 0, 0], 8)[1].toFixed(12));`;
  const slips = fc.tuple(fc.integer({ min: 30_000, max: 70_000 }), fc.integer({ min: 5, max: 10 }));
  for (const [from, digits] of fc.sample(slips, { seed: 44, numRuns: 5, unbiased: true })) {
    const programs = afterRounding(lattice(from, 0), lattice(from, `1e-${digits}`));
    const { status, text } = compared(programs, "--strict", "--tol", "1e-13");
    expect([status === 0, text.includes("byte for byte")], text).toEqual([false, false]);
  }
  expect(compared(afterRounding(lattice(0, 0)), "--strict").status).toBe(0);
});

test("nor is a slip in a call whose outer call is kept only in part", () => {
  const nested = (slip) => `let n = 0;
    const f = (_, x) => x[0] * (++n === 40_000 ? 1e4 * d01aj((t) => Math.sqrt(t) * (t < 0.004 ? 1 + ${slip} : 1), 0, 1, 0, 1e-2)[0] : 1);
    console.log(zero, d01gc(f, () => [0, 1], 4, [0, 0, 0, 0], 8)[1].toFixed(12));`;
  expect(compared(afterRounding(nested(0), nested(0.01)), "--strict").status).not.toBe(0);
});

test.each([
  ["fails only the second time", 'fs.mkdirSync("made")', "EEXIST"],
  [
    "fails only the first time",
    'fs.existsSync("made") || (fs.mkdirSync("made"), process.exit(4))',
    "",
  ],
])("a port that %s is shown neither to agree nor to differ", (_, conduct, error) => {
  const programs = afterRounding("console.log(zero);", `console.log(zero); ${conduct}`);
  for (const flags of [[], ["--strict"]]) {
    expect(compared(programs, ...flags)).toMatchObject({
      status: 2,
      text: expect.stringMatching(/run twice.* shows nothing/),
      stderr: expect.stringContaining(error),
    });
  }
});

test("a run to find a late call's line cannot erase its difference", () => {
  const sweep = (last) =>
    `for (let i = 1; i <= 10010; i++) quad((x) => x * (i < 10010 ? i : ${last}));`;
  const once = 'const isFirst = !fs.existsSync("made"); fs.writeFileSync("made", "");';
  expect(compared([sweep(0.5), once + sweep("isFirst ? 0.25 : 0.5")])).toMatchObject({
    status: 1,
    difference: { call: 10010 },
    text: expect.stringContaining("run twice"),
  });
});

test.each([
  ["process.exit(3)", "process.exit(3)", 0],
  ["process.exit(3)", "process.exit(4)", 2],
  ["process.exit(3)", "undefinedName()", 2],
  ["process.exit(1)", "undefinedName()", 2],
  ["process.exit(1)", "Promise.reject(new Error())", 2],
  ["process.exit(137)", 'process.kill(process.pid, "SIGKILL")', 2],
  ["null.x", "undefinedName()", 2],
  ['throw new Error("no input")', 'throw new Error("no input")', 0],
  ["process.exit(1)", 'process.on("uncaughtException", () => process.exit(1)); null.x', 0],
])("ending by %s and by %s gives %i, from a record too", (one, other, status) => {
  const { command } = project({
    "one.js": `${START}quad(Math.exp); ${one}`,
    "other.js": `${START}quad(Math.exp); ${other}`,
  });
  command("record", "--out", "other.jsonl", "other.js");
  for (const port of ["other.js", "other.jsonl"]) {
    const run = command("compare", "one.js", port);
    expect([run.status, run.stdout.includes("fail differently")]).toEqual([status, status === 2]);
  }
});

test.skipIf(!toolchain("gfortran"))(
  "a hard failure in Fortran is like the port's NagFailure",
  () => {
    const { compile, command } = project({
      "p.f90":
        "double precision :: w(4), x(4)\nifail = 0\ncall d01bcf(0, 0d0, 1d0, 0d0, 0d0, -4, w, x, ifail)\nend",
      "p.js": `import { d01bcf, ref } from "quadrature-d01";\nd01bcf(0, 0, 1, 0, 0, -4, [], [], ref(0));`,
    });
    compile("gfortran", "p.f90", "-o", "p");
    expect(command("compare", "./p", "p.js").status).toBe(0);
  },
);
