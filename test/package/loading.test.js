// Node loads a routine's code at its first call. Bundlers and browsers get a build with static imports.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { project } from "../support/programs.js";

const consumer = inject("consumer");
const installed = join(consumer, "node_modules/quadrature-d01");
const staticBuild = (name) => pathToFileURL(join(installed, `dist/${name}.js`)).href;

/** Runs a module, and gives what it printed as JSON. */
function outputOf(program, { write, run } = project()) {
  write({ "main.js": program });
  const { stdout, stderr } = run(process.execPath, ["main.js"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** A project with a copy of the package that is its own, and that lies in `folder`. */
function withCopyIn(folder) {
  const own = project();
  for (const name of ["package.json", "dist"]) {
    cpSync(join(installed, name), join(own.cwd, folder, name), { recursive: true });
  }
  return own;
}

test("an import reads no method, and a call reads only its own", () => {
  const program = `import { createRequire } from "node:module";
    import { basename } from "node:path";
    import "quadrature-d01";
    import "quadrature-d01/c";
    import { d01aj, d01ak, d01ga } from "quadrature-d01/toolbox";
    const { cache } = createRequire(import.meta.url);
    const steps = [
      () => {},
      () => d01aj(Math.exp, 0, 1, 0, 1e-6),
      () => d01ak(Math.exp, 0, 1, 0, 1e-6),
      () => d01ga([1, 2, 3, 4], [1, 1, 1, 1]),
    ];
    console.log(JSON.stringify(steps.map((step) => (step(), Object.keys(cache).map((file) => basename(file))))));`;
  expect(outputOf(program)).toEqual([
    ["loader.cjs"],
    ["loader.cjs", "unweighted.cjs"],
    ["loader.cjs", "unweighted.cjs"],
    ["loader.cjs", "unweighted.cjs", "table.cjs"],
  ]);
});

test.each([
  ["fortran", ""],
  ["c", "/c"],
  ["toolbox", "/toolbox"],
])("the two builds of %s have the same exports, names and lengths", (name, path) => {
  const [forNode, forBundlers] = outputOf(`import * as forNode from "quadrature-d01${path}";
    import * as forBundlers from "${staticBuild(name)}";
    const shapeOf = ([key, value]) => [key, typeof value === "function" ? [value.name, value.length] : value];
    console.log(JSON.stringify([forNode, forBundlers].map((build) => Object.entries(build).map(shapeOf))));`);
  expect(forNode.length).toBeGreaterThan(50);
  expect(forNode).toEqual(forBundlers);
});

test("the settings, the failures and the selectors of one build hold in the other", () => {
  const program = `import * as own from "quadrature-d01";
    import { d01aj } from "quadrature-d01/toolbox";
    import * as other from "${staticBuild("fortran")}";
    import { nag_issue_warnings } from "${staticBuild("toolbox")}";
    const lines = [];
    other.x04aaf(1, other.ref(7));
    other.connectUnit(7, (line) => lines.push(line));
    const tooFew = (ifail) => own.d01gaf([1], [1], 1, own.ref(), own.ref(), own.ref(ifail));
    let isFailure;
    try { tooFew(0); } catch (error) { isFailure = error instanceof other.NagFailure; }
    nag_issue_warnings(true);
    console.log(JSON.stringify({
      isFailure,
      line: lines[0],
      collected: other.withMessages(() => tooFew(-1)).messages.length,
      ifail: other.withMessages(() => d01aj(Math.exp, 0, 1, 0, 1e-6, "lw", 0).at(-1)).value,
      cubic: own.d01baf(other.d01baz, 0, 2, 2, (x) => x ** 3, own.ref(0)),
    }));`;
  expect(outputOf(program)).toEqual({
    isFailure: true,
    line: expect.stringMatching(/^ \*\* /),
    collected: 1,
    ifail: 6,
    cubic: expect.closeTo(4, 14),
  });
});

test("no symbol and no class of errors is defined outside base.js, where it would exist twice", () => {
  const folder = join(installed, "dist/node");
  const defines = (name) =>
    /\bSymbol\(|extends \w*Error\b/.test(readFileSync(join(folder, name), "utf8"));
  expect(["../base.js", ...readdirSync(folder)].filter(defines)).toEqual(["../base.js"]);
});

test("a stack trace names the integrand, the library's steps, the routine and its caller", () => {
  const stack = outputOf(`import { d01aj } from "quadrature-d01/toolbox";
    Error.stackTraceLimit = 50;
    function density() { throw new Error(); }
    function mass() { d01aj(density, 0, 1, 0, 1e-6); }
    try { mass(); } catch (error) { console.log(JSON.stringify(error.stack)); }`);
  expect(stack).toMatch(
    /density .*main\.js:3:[^]*integrateGeneral .*unweighted\.cjs:\d+:\d\d?\)[^]*at d01aj .*\n +at mass .*main\.js:4:/,
  );
});

test.each([
  ["removed", "rmSync(part)", "cannot be read"],
  [
    "replaced",
    `writeFileSync(part, readFileSync(part, "utf8").replace('baseHash = "', "$&new"))`,
    "is of another version",
  ],
])("if the package is %s under a running program, a first call says so", (_, change, fault) => {
  const program = `import { readFileSync, rmSync, writeFileSync } from "node:fs";
    import { d01ga } from "quadrature-d01/toolbox";
    const part = "node_modules/quadrature-d01/dist/node/table.cjs";
    ${change};
    try { d01ga([1, 2, 3, 4], [1, 1, 1, 1]); } catch (error) { console.log(JSON.stringify(error.message)); }`;
  expect(outputOf(program, withCopyIn("node_modules/quadrature-d01"))).toMatch(
    RegExp(`^d01ga: its code, .* ${fault}\\. .*restart the program\\.$`),
  );
});

test("an audit names only the program's lines, though the package is outside node_modules", () => {
  const program = `import { audit } from "./vendor/dist/audit.js";
    import { withMessages } from "./vendor/dist/node/fortran.js";
    import { d01ba } from "./vendor/dist/node/toolbox.js";
    import { missed } from "./dist/node/model.js";
    const outer = () => d01ba("d01baz", 0, 1, 1, missed);
    const { findings } = await audit(() => withMessages(outer));
    const { site, callers } = findings.find(({ routine }) => routine === "d01aj");
    console.log(JSON.stringify([site, ...callers]));`;
  const own = withCopyIn("vendor");
  own.write({
    "dist/node/model.js": `import { d01aj } from "../../vendor/dist/node/toolbox.js";
      const solve = () => d01aj((x) => Math.exp(-x * x), -7e3, 7e3, 0, 1e-8)[0];
      export const missed = () => solve();`,
  });
  expect(outputOf(program, own).slice(0, 4)).toEqual([
    "dist/node/model.js:2",
    "dist/node/model.js:3",
    "main.js:5",
    "main.js:6",
  ]);
});

describe("a bundle for Node", () => {
  function bundled(settings) {
    const own = project({
      "program.js": `import { d01ga } from "quadrature-d01/toolbox";
        console.log(d01ga([0, 1, 2, 3], [0, 1, 4, 9])[0]);`,
    });
    const [{ text }] = buildSync({
      entryPoints: [join(own.cwd, "program.js")],
      bundle: true,
      platform: "node",
      format: "esm",
      write: false,
      ...settings,
    }).outputFiles;
    return { integral: outputOf(text, own), hasOthers: text.includes("d01fcf") };
  }

  test.each([{}, { conditions: ["production", "module"] }])(
    "holds only what is used, with %j",
    (settings) => {
      expect(bundled(settings)).toEqual({ integral: expect.closeTo(9, 13), hasOthers: false });
    },
  );

  test("holds everything, and still runs, if the bundler ignores the condition `module`", () => {
    expect(bundled({ conditions: [] })).toEqual({
      integral: expect.closeTo(9, 13),
      hasOthers: true,
    });
  });
});
