// What each routine's hover says. Its page is made from the same comment.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  C,
  FORTRAN,
  ROUTINES,
  TOOLBOX,
  TWINS,
} from "../../build/compat/tools/verify/signatures.js";
import { compatibilityPage, PAGE } from "../../build/docs/compose/compatibility.js";

const declarations = ["fortran", "c", "toolbox"]
  .map((name) => readFileSync(`dist/${name}.d.ts`, "utf8"))
  .join("");

function hoverOf(routine) {
  const end = declarations.search(`function ${routine}[(<]`);
  if (end < 0) throw new Error(`${routine} is not declared.`);
  return declarations.slice(declarations.lastIndexOf("/**", end), end).replace(/\n \* ?/g, "\n");
}

const WITHOUT_ACCURACY = [...TWINS.sizes, ...TWINS.setOption, ...TWINS.getOption];

test.each(ROUTINES)("%s has its sections in order, and describes its callbacks", (routine) => {
  const hover = hoverOf(routine);
  const sections = new Set(
    hover.match(/^(#### Method|@(param|exits|accuracy|agreement|example))/gm),
  );
  expect([...sections]).toEqual([
    "#### Method",
    "@param",
    ...(TWINS.smooth.includes(routine) ? [] : ["@exits"]),
    ...(WITHOUT_ACCURACY.includes(routine) ? [] : ["@accuracy"]),
    "@agreement",
    "@example",
  ]);
  const { parameters } = TOOLBOX[routine] ?? C[routine] ?? FORTRAN[routine];
  for (const { name, type } of parameters.flatMap(({ form }) => form?.parameters ?? [])) {
    if (type !== "data") expect(hover).toMatch(RegExp(`^- \`${name}(\\.value)?\`: `, "m"));
  }
});

test.each(["d01raf", "d01esf", "d01paf", "d01tef", "d01ra", "d01esc"])(
  "%s says that its codes are not verified",
  (routine) => {
    expect(hoverOf(routine)).toMatch(/@exits\n.*not verified[^]*Not verified[^]*- All codes/);
  },
);

test("a page holds only what is true of its own routine", () => {
  expect(hoverOf("d01sjc")).not.toMatch(/workspace|shape of a message/);
  expect(hoverOf("d01ea")).not.toContain("in for a continuation");
  expect(hoverOf("d01bdf")).not.toContain("Not verified");
});

test.each(ROUTINES)("the example of %s says what it computes", (routine) => {
  expect(hoverOf(routine)).toMatch(/@example[^]*^\/\/ (?!→|prettier)/m);
});

test("a verified table of codes says no such thing", () => {
  expect(hoverOf("d01ajf")).toMatch(/@exits\n\| ifail/);
});

test("the tables of the compatibility page are those of the parts", async () => {
  expect(readFileSync(PAGE, "utf8"), "Run `npm run generate:tables`.").toBe(
    await compatibilityPage(),
  );
});
