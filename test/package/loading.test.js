// How the installed package behaves in the places where programs load it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { project } from "../support/programs.js";
import { EXAMPLES } from "./examples.js";

const installed = join(inject("consumer"), "node_modules/quadrature-d01");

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

test.each(["quadrature.watch.1", "quadrature.watch.2"])(
  "a call says so if only the command of an earlier release watches it, by %s",
  (name) => {
    const message = outputOf(`globalThis[Symbol.for("${name}")] = {};
      const { d01aj } = await import("quadrature-d01/toolbox");
      try { console.log(d01aj(Math.exp, 0, 1, 0, 1e-6)[0]); } catch (error) { console.log(JSON.stringify(error.message)); }`);
    expect(message).toMatch(/earlier release.*cannot see/);
  },
);

test("once the interfaces are imported, every routine runs with the package's files gone", () => {
  const own = withCopyIn("node_modules/quadrature-d01");
  const examples = EXAMPLES.filter(({ name }) => /\/d01\w+\.ts$/.test(name));
  // Each example gets the interfaces that the program has imported, and so needs no file of the package.
  const bodies = examples.map(({ source }) =>
    source.replace(
      /import (\{[^}]*\}) from "(.*)";/g,
      (_, names, path) => `const ${names.replace(/type \w+,?/g, "")} = interfaces["${path}"];`,
    ),
  );
  const [{ text }] = buildSync({
    write: false,
    stdin: {
      loader: "ts",
      contents: `import { rmSync } from "node:fs";
        const interfaces = {};
        for (const path of ["quadrature-d01", "quadrature-d01/c", "quadrature-d01/toolbox"]) {
          interfaces[path] = await import(path);
        }
        rmSync("node_modules", { recursive: true });
        const { log } = console;
        const lines = [];
        console.log = console.error = (...values) => lines.push(...values.join(" ").split("\\n"));
        ${bodies.map((body) => `{ ${body} }`).join("\n")}
        log(JSON.stringify(lines));`,
    },
  }).outputFiles;
  expect(examples.length).toBeGreaterThanOrEqual(129);
  expect(outputOf(text, own)).toEqual(examples.flatMap(({ expected }) => expected));
});

test("every runtime and bundler is given the same file of an entry point", () => {
  const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const entries = Object.values(exports).filter((entry) => typeof entry === "object");
  expect(new Set(entries.flatMap(Object.keys))).toEqual(new Set(["types", "default"]));
});

test("an audit names only the program's lines, though the package is outside node_modules", () => {
  const program = `import { audit } from "./vendor/dist/audit.js";
    import { withMessages } from "./vendor/dist/fortran.js";
    import { d01ba } from "./vendor/dist/toolbox.js";
    import { missed } from "./dist/model.js";
    const outer = () => d01ba("d01baz", 0, 1, 1, missed);
    const { findings } = await audit(() => withMessages(outer));
    const { site, callers } = findings.find(({ routine }) => routine === "d01aj");
    console.log(JSON.stringify([site, ...callers]));`;
  const own = withCopyIn("vendor");
  own.write({
    "dist/model.js": `import { d01aj } from "../vendor/dist/toolbox.js";
      const solve = () => d01aj((x) => Math.exp(-x * x), -7e3, 7e3, 0, 1e-8)[0];
      export const missed = () => solve();`,
  });
  expect(outputOf(program, own).slice(0, 4)).toEqual([
    "dist/model.js:2",
    "dist/model.js:3",
    "main.js:5",
    "main.js:6",
  ]);
});

test("a bundle for Node holds only what is used, with no export condition set", () => {
  const own = project({
    "program.js": `import { d01ga } from "quadrature-d01/toolbox";
      console.log(d01ga([0, 1, 2, 3], [0, 1, 4, 9])[0]);`,
  });
  const [{ text }] = buildSync({
    entryPoints: [join(own.cwd, "program.js")],
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: [],
    write: false,
  }).outputFiles;
  expect(outputOf(text, own)).toBeCloseTo(9, 13);
  expect(text).not.toContain("d01fcf");
});

// The porting guide's transcript runs Jest itself, in the slow suite.
test.each(["", "/c", "/toolbox", "/intrinsics", "/audit", "/verify"])(
  "quadrature-d01%s has nothing that Babel cannot convert to CommonJS",
  (path) => {
    const { warnings } = buildSync({
      stdin: { contents: `export * from "quadrature-d01${path}";`, resolveDir: installed },
      bundle: true,
      treeShaking: false,
      platform: "node",
      format: "cjs",
      logLevel: "silent",
      logOverride: { "empty-import-meta": "warning" },
      write: false,
    });
    expect(warnings.map(({ location }) => location.lineText)).toEqual([]);
  },
);
