// Every option and every in/out argument has a test here that fails when it is ignored.
import { execFileSync } from "node:child_process";

import { describe, expect, test } from "vitest";
import { argumentsFor, call, invokeQuietly } from "../../build/compat/tools/verify/call.js";
import { EQUIVALENTS, valid } from "../support/valid.js";

const { abs, cos, exp, sqrt } = Math;

describe.each(EQUIVALENTS.reverse.slice(0, 2))("%s", (routine) => {
  const run = (f, ...options) => call(routine, { f, ni: 1, a: 0, b: 1, ifail: -1, options });
  const messageOf = ({ fail, printed }) => fail?.message ?? printed;
  const step = (x) => Number(x > 0.3);
  const wave = (x) => cos(60 * x);

  test.each([15, 21, 31, 41, 51, 61])("Quadrature Rule = GK%i takes that many points", (size) => {
    expect(run(exp, `Quadrature Rule = GK${size}`).evaluations).toBe(size);
  });

  test.each([
    ["Absolute", "Relative"],
    ["Relative", "Absolute"],
  ])("%s Tolerance alone can end the run", (loose, none) => {
    const [coarse, fine] = [1e-2, 1e-11].map((size) =>
      run(sqrt, `${loose} Tolerance = ${size}`, `${none} Tolerance = 0`, "Extrapolation = OFF"),
    );
    expect([coarse.errest[0] < 1e-2, coarse.errest[0] > 1e-5, fine.errest[0] < 1e-9]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("Maximum Subdivisions and Primary Divisions count the segments", () => {
    expect(run(wave, "Maximum Subdivisions = 2")).toMatchObject({ nsdiv: 2, nseg: 5 });
    expect(run(exp, "Primary Divisions = 5")).toMatchObject({ nsdiv: 0, nseg: 5 });
  });

  test("Extrapolation and its Safeguard decide whether a singularity is passed", () => {
    const standings = [
      "Extrapolation = ON",
      "Extrapolation = OFF",
      "Extrapolation Safeguard = 0.5",
    ].map((option) => run((x) => x ** -0.5, option).needi[0]);
    expect(standings).toEqual([1, 3, 3]);
  });

  test("LEVEL splits the longest bad segment first, and MAXERR the worst", () => {
    // The pole keeps the worst segment at 0, while the wave leaves the upper half bad.
    const lastPoint = (priority) => {
      let last;
      run(
        (x) => ((last = x), x ** -0.9 + 1e-3 * wave(x)),
        `Prioritize Error = ${priority}`,
        "Maximum Subdivisions = 3",
      );
      return last;
    };
    expect([lastPoint("LEVEL") > 0.5, lastPoint("MAXERR") < 0.25]).toEqual([true, true]);
  });

  test("each Interval Minimum stops bisection, and the message names the one that did", () => {
    expect(messageOf(run(step))).toMatch(/Relative Interval Minimum[^]*x = 0\.(29999|30000)/);
    expect(messageOf(run(step, "Absolute Interval Minimum = 0.1"))).toContain(
      "Absolute Interval Minimum",
    );
    expect(messageOf(run(step))).toContain("Lower that option");
    expect(run(step, "Absolute Interval Minimum = 0.1").nsdiv).toBe(4);
    expect(run(step, "Relative Interval Minimum = 0", "Extrapolation = OFF")).toMatchObject({
      needi: Int32Array.of(0),
      result: expect.closeTo(0.7, 7),
    });
  });

  test("Relative Interval Minimum is a share of the range, whatever its length", () => {
    const options = ["Relative Interval Minimum = 0.1"];
    const splits = [1e-3, 1, 1e3].map(
      (b) => call(routine, { f: (x) => step(x / b), ni: 1, a: 0, b, ifail: -1, options }).nsdiv,
    );
    expect(splits).toEqual([4, 4, 4]);
  });

  test("an option that changes between two calls ends the reverse-communication run", () => {
    const args = argumentsFor(routine, valid(routine));
    invokeQuietly(routine, args);
    const { iopts, opts } = argumentsFor(
      routine,
      valid(routine, { options: ["Extrapolation = OFF"] }),
    );
    const { code, ifail } = invokeQuietly(routine, {
      ...args,
      iopts,
      opts,
      fm: new Float64Array(200),
    });
    expect([1101, "NE_INVALID_ARRAY"]).toContain(code ?? ifail);
  });
});

describe.each(EQUIVALENTS.sparse)("%s", (routine) => {
  const run = (f, ...options) => call(routine, { f: ([x]) => f(x), ni: 1, ndim: 1, options });

  test("Minimum Level, Maximum Level and Quadrature Rule set the number of points", () => {
    const runs = [
      run(Number),
      run(Number, "Minimum Level = 4"),
      run(sqrt, "Maximum Level = 3"),
      run(sqrt, "Quadrature Rule = CC"),
    ];
    // A run that succeeds checks its grid at 96 further points.
    expect(runs.map(({ evaluations }) => evaluations)).toEqual([3 + 96, 15 + 96, 7, 17]);
  });

  test.each(["Absolute", "Relative"])("%s Tolerance alone can end the run", (kind) => {
    expect([run(sqrt).ivalid[0], run(sqrt, `${kind} Tolerance = 1e-3`).ivalid[0]]).toEqual([2, 0]);
  });
});

test.each([...EQUIVALENTS.monteCarlo, ...EQUIVALENTS.box, "d01eaf"])(
  "%s takes its least number of points, and reports the count",
  (routine) => {
    const name = EQUIVALENTS.box.includes(routine) ? "minpts" : "mincls";
    const [few, many] = [0, 3000].map((least) =>
      call(routine, valid(routine, { f: (x) => 9 + x[0], eps: 0.1, [name]: least })),
    );
    expect([few[name] < 1000, many[name] >= 3000]).toEqual([true, true]);
    expect(many[name] * (routine === "d01eaf" ? 2 : 1)).toBe(many.evaluations);
  },
);

test.each(EQUIVALENTS.simplex)("%s goes on from minord, and advances it", (routine) => {
  const [first, whole] = [2, 4].map((maxord) => call(routine, valid(routine, { maxord })));
  const { minord, vert, finvls } = first;
  const rest = call(routine, valid(routine, { minord, vert, finvls }));
  expect([minord, rest.minord, rest.evaluations < whole.evaluations]).toEqual([2, 4, true]);
  expect(rest.result).toBeCloseTo(whole.result, 14);
});

test.each(["d01rjf", "d01rjc"])("%s forgets that the call before it extrapolated", (routine) => {
  const flags = [(x) => x ** -0.5, exp].map((f) => call(routine, valid(routine, { f })).iinfo[2]);
  expect(flags).toEqual([1, 0]);
});

test("d01fdf loses a share of the integral beyond r0, whatever its limit", () => {
  const lost = (r0, limit) =>
    1 - call("d01fdf", valid("d01fdf", { f: () => 1 / Math.PI, sigma: 1, r0, limit })).result;
  expect([lost(0.8, 1000) > 2e-3, lost(0.8, 1e5) > 2e-3, abs(lost(0.9, 1000)) < 1e-4]).toEqual([
    true,
    true,
    true,
  ]);
});

describe("memory that a call has used is let go", () => {
  /** The megabytes of arrays that are still held after a program. */
  const heldAfter = (program) =>
    Number(
      execFileSync(process.execPath, [
        "--expose-gc",
        "--input-type=module",
        "-e",
        `import { d01ahf, d01ajf, d01eaf, ref } from "quadrature-d01";
      
      ${program};
      for (let i = 0; i < 3; i++) await new Promise((done) => setTimeout(done, 10, gc()));
      console.log(process.memoryUsage().arrayBuffers / 1e6);`,
      ]),
    );

  test("after a huge number of sub-intervals", () => {
    const program = `const f = (x) => 2 + Math.sin(6e5 * x);
      d01ajf(f, 0, 1, 0, 1e-9, ref(), ref(), Array(4e5), 4e5, Array(1e5), 1e5, ref(1));
      d01ahf(0, 1, 1e-9, ref(), ref(), f, 1e8, ref(1))`;
    expect(heldAfter(program)).toBeLessThan(2);
  });

  test("after cubatures in many different dimensions", () => {
    const program = `for (let n = 11; n <= 26; n++) d01eaf(n, Array(n).fill(0), Array(n).fill(1), ref(0), 1e6, 1, (_, z, m, f) => { f[0] = 1; }, 1, 0, 999, Array(999), [0], [0], ref(0))`;
    expect(heldAfter(program)).toBeLessThan(10);
  });
});
