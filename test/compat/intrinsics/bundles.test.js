// A program pays only for the intrinsics that it uses.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import { expect, inject, test } from "vitest";
import { bundleEach } from "../../support/bundle.js";
import { project } from "../../support/programs.js";

const consumer = inject("consumer");
const using = (name, list) =>
  `import { ${name} } from "quadrature-d01/intrinsics"; console.log(${name}(${list}));`;

/** The first digits of a constant that only that function has: a zero of J0, a coefficient of Stirling's series, and erf(1) cut short. */
const MARKS = { bessel: "2.40482555769", gamma: "08333333333334", erf: "845062911510" };
const marksIn = (text) => Object.keys(MARKS).filter((name) => text.includes(MARKS[name]));

const USES = [
  ["sign", "2, -0", -2, [], 200],
  ["abs", "{ re: 3, im: 4 }", 5, [], 600],
  ["gamma", "5", 24, ["gamma"], 35_000],
  ["erf", "9", 1, ["erf"], 25_000],
  ["bessel_j0", "0", 1, ["bessel"], 30_000],
];
const [unused, ...texts] = bundleEach(
  ['import "quadrature-d01/intrinsics";', ...USES.map(([name, list]) => using(name, list))],
  consumer,
);

test.each(USES.map((use, i) => [...use, texts[i]]))(
  "a bundle of %s runs, and holds no other special function",
  (_, __, value, marks, mostBytes, text) => {
    const printed = [];
    runInNewContext(text, { console: { log: (line) => printed.push(line) } });
    expect([printed, marksIn(text)]).toEqual([[value], marks]);
    // A bundle of a special function ends with the licence notices of stdlib.
    const code = marks.length > 0 ? text.split("/*! Bundled license")[0] : text;
    expect(code.length).toBeLessThanOrEqual(mostBytes);
  },
);

test("an unused import leaves nothing", () => {
  expect(unused).toBe("");
});

test("Rollup too takes no Bessel function for gamma", async () => {
  const { cwd } = project({ "main.js": using("gamma", "5") });
  const build = await rollup({ input: join(cwd, "main.js"), plugins: [nodeResolve()] });
  const [{ code }] = (await build.generate({})).output;
  expect([/function gamma\b/.test(code), /bessel/i.test(code)]).toEqual([true, false]);
});

test("the intrinsics and the interfaces load none of each other's files", () => {
  const importsOf = (file) =>
    Array.from(
      readFileSync(`dist/${file}`, "utf8").matchAll(/^(?:import|export) .*'\.\/(.*)';$/gm),
      ([, name]) => [name, ...importsOf(name)],
    ).flat();
  expect(new Set(importsOf("intrinsics.js"))).toEqual(
    new Set(["elementary", "special", "bessel"].map((name) => `intrinsics-${name}.js`)),
  );
  expect(new Set(["fortran.js", "c.js", "toolbox.js"].flatMap(importsOf))).toEqual(
    new Set(["core.js"]),
  );
});
