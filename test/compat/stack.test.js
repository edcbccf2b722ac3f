// What the library's own frames leave of the stack, and of a stack trace.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import { call } from "../../build/compat/tools/verify/call.js";
import { project } from "../support/programs.js";
import { BISECTING, EQUIVALENTS, valid } from "../support/valid.js";

nag_issue_warnings(true);

const familiesOf = (names) => names.split(" ").flatMap((family) => EQUIVALENTS[family]);
const ON_A_LINE = [
  ...BISECTING,
  ...familiesOf("fourierTail subdividing indefinite doublyAdaptive smooth gauss halfHermite"),
];

/** V8 keeps ten frames, and the integrand and the routine's caller need one each. */
const MOST_FRAMES = 8;

/** Inputs that lead to each local rule. A routine ignores those that it lacks. */
const CASES = [{}, { inf: 2 }, { omega: 0 }, { omega: 0.1 }, { omega: 100 }, { alfa: 0, beta: 0 }];

/** The names of the frames from the routine down to the last of the library's. */
function framesOf(routine) {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Object.assign(Error, { stackTraceLimit: 50, prepareStackTrace: (_, frames) => frames });
  const frames = new Error().stack;
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  const names = frames.map((frame) => frame.getFunctionName());
  const innermost = frames.findIndex((frame) => /[\\/]dist[\\/]/.test(frame.getFileName()));
  return names.slice(innermost, names.indexOf(routine) + 1);
}

test.each([...ON_A_LINE, ...familiesOf("iterated box vectorBox monteCarlo")])(
  "%s leaves room in a stack trace for its caller, at the start and as it refines",
  (routine) => {
    const paths = new Set();
    for (const changes of ON_A_LINE.includes(routine) ? CASES : [{}]) {
      let count = 0;
      const f = (x) => {
        // No batch has a multiple of 11 points, so all places in them are met.
        if (count++ % 11 === 0 && count < 400) paths.add(framesOf(routine).join(" "));
        return Math.exp(-Math.sqrt(Math.abs((x[0] ?? x) - 0.3)));
      };
      call(routine, valid(routine, { ...changes, f, ifail: 1 }));
    }
    expect([...paths][0]).toMatch(RegExp(` ${routine}$`));
    expect([...paths].filter((path) => path.split(" ").length > MOST_FRAMES)).toEqual([]);
  },
);

const PRELUDE = `import { d01ajf, d01jaf, ref } from "quadrature-d01";
  import { d01sjc, nagQuadProgress } from "quadrature-d01/c";
  import { d01aj } from "quadrature-d01/toolbox";
  const [w, iw] = [new Float64Array(80), new Int32Array(20)];
  const CALLS = {
    d01ajf: (f) => d01ajf(f, 0, 1, 0, 1e-3, ref(), ref(), w, 80, iw, 20, ref(1)),
    d01sjc: (f) => d01sjc(f, 0, 1, 0, 1e-3, 20, ref(), ref(), nagQuadProgress(), null, null),
    d01aj: (f) => d01aj(f, 0, 1, 0, 1e-3),
    d01jaf: (f) => d01jaf(f, 3, 1, 0, 1e-3, 0, 0, ref(), ref(), ref(), ref(1)),
  };`;

/** A test runner changes both the size of the stack and its traces, so these run in a Node of their own. */
function outputOf(program, ...options) {
  const { stdout, stderr } = project({ "main.js": `${PRELUDE}\n${program}` }).run(
    process.execPath,
    [...options, "main.js"],
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe("an integrand's exception names the line that called the routine", () => {
  const callersOf = (routines, ...options) =>
    outputOf(
      `const callers = ${JSON.stringify(routines)}.map((routine) => {
        try { CALLS[routine](() => { throw new Error(); }); }
        catch ({ stack }) { return /at d01\\w+ .*\\n.* \\(?file:.*main\\.js:(\\d+)/.exec(stack)?.[1]; }
      });
      console.log(JSON.stringify(callers.map(Number)));`,
      ...options,
    );

  test("in all three interfaces", () => {
    expect(callersOf(["d01ajf", "d01sjc", "d01aj"])).toEqual([6, 7, 8]);
  });

  test("and for the other routines with the option that the manual gives", () => {
    expect(callersOf(["d01jaf"], "--stack-trace-limit=50")).toEqual([9]);
  });
});

describe("integrals can be nested as deep as the manual says", () => {
  const [general, bisecting, any] =
    /nested more than (\d+) deep, or (\d+) deep if[^]*? more than (\d+) deep/
      .exec(readFileSync("docs/porting.md", "utf8"))
      .slice(1)
      .map(Number);

  /** Nests at one point of each level. The stack is fullest before V8 has optimised anything. */
  const depthOf = (routine, point, ...options) =>
    outputOf(
      `let depth = 0;
      function nest() {
        depth++;
        let count = 0;
        CALLS.${routine}((x) => (++count === ${point} && nest(), Math.log(x)));
      }
      try { nest(); } catch { console.log(depth); }`,
      "--no-opt",
      ...options,
    );

  test.each(["d01ajf", "d01aj"])("%s, in its first rule and in a bisection", (routine) => {
    expect(depthOf(routine, 1)).toBeGreaterThan(general);
    expect(depthOf(routine, 22)).toBeGreaterThan(bisecting);
  });

  test("and four times as deep with the larger stack", () => {
    expect(depthOf("d01ajf", 1, "--stack-size=4000")).toBeGreaterThan(4 * general);
  });

  test("every routine in one dimension", () => {
    const url = (path) => pathToFileURL(resolve(path)).href;
    const depths = outputOf(
      `import { argumentsFor, invoke } from "${url("build/compat/tools/verify/call.js")}";
      import { valid } from "${url("test/support/valid.js")}";
      const depths = ${JSON.stringify(ON_A_LINE)}.map((routine) => {
        let depth = 0;
        const args = argumentsFor(routine, valid(routine, { f: () => invoke(routine, args, depth++) }));
        try { invoke(routine, args); } catch { return [routine, depth]; }
      });
      console.log(JSON.stringify(depths));`,
      "--no-opt",
    );
    expect(depths.filter(([, depth]) => depth <= any)).toEqual([]);
  });
});

test("an overflow is blamed on nesting only if the integrals have filled the stack", () => {
  const errors = outputOf(`const endless = () => endless() + 1;
    const nest = (levels) => CALLS.d01aj(() => (levels > 1 ? nest(levels - 1) : endless()));
    console.log(JSON.stringify([1, 60, 300, Infinity].map((levels) => {
      try { nest(levels); } catch ({ message, stack, cause }) { return [message, /at endless/.test(stack), cause?.message]; }
    })));`);
  const own = ["Maximum call stack size exceeded", true, null];
  const nested = [expect.stringMatching(/^Integrals are nested about \d{3} deep/), false, own[0]];
  expect(errors).toEqual([own, own, own, nested]);
});
