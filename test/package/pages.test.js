// What each routine's page and hover say.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lengthOf } from "../../build/compat/shared/signatures/lengths.js";
import {
  C,
  EQUIVALENTS,
  FORTRAN,
  ROUTINES,
  TOOLBOX,
} from "../../build/compat/tools/verify/signatures.js";
import { codeOf, exitsOf } from "../../build/compat/shared/families/index.js";
import { interfaceOf } from "../../build/compat/shared/families/names.js";
import { argumentsFor, call, invokeQuietly } from "../../build/compat/tools/verify/call.js";
import { valid } from "../support/valid.js";
import { compatibilityPage, PAGE } from "../../build/docs/compose/compatibility.js";

const shipped = ["fortran", "c", "toolbox"]
  .map((name) => readFileSync(`dist/${name}.d.ts`, "utf8"))
  .join("");

function commentOf(routine, declarations) {
  const end = declarations.search(`declare function ${routine}[(<]`);
  if (end < 0) throw new Error(`${routine} is not declared.`);
  return declarations.slice(declarations.lastIndexOf("/**", end), end).replace(/\n \* ?/g, "\n");
}

const pageOf = (routine) =>
  commentOf(routine, readFileSync(`build/compat/${interfaceOf(routine)}/${routine}.d.ts`, "utf8"));

const WITHOUT_ACCURACY = [...EQUIVALENTS.sizes, ...EQUIVALENTS.setOption, ...EQUIVALENTS.getOption];

test.each(ROUTINES)("%s has its sections in order, and describes its callbacks", (routine) => {
  const page = pageOf(routine);
  const sections = new Set(
    page.match(/^(#### Method|@(param|exits|accuracy|agreement|example))/gm),
  );
  expect([...sections]).toEqual([
    "#### Method",
    "@param",
    ...(EQUIVALENTS.smooth.includes(routine) ? [] : ["@exits"]),
    ...(WITHOUT_ACCURACY.includes(routine) ? [] : ["@accuracy"]),
    "@agreement",
    "@example",
  ]);
  const { parameters } = TOOLBOX[routine] ?? C[routine] ?? FORTRAN[routine];
  for (const { name, type } of parameters.flatMap(({ form }) => form?.parameters ?? [])) {
    if (type !== "data") expect(page).toMatch(RegExp(`^- \`${name}(\\.value)?\`: `, "m"));
  }
});

test.each(["d01raf", "d01esf", "d01paf", "d01tef", "d01ra", "d01esc"])(
  "%s says that its codes are not verified",
  (routine) => {
    expect(pageOf(routine)).toMatch(/@exits\n.*not verified[^]*Not verified[^]*- All codes/);
  },
);

test("a page holds only what is true of its own routine", () => {
  expect(pageOf("d01sjc")).not.toMatch(/workspace|shape of a message/);
  expect(pageOf("d01ea")).not.toContain("in for a continuation");
  expect(pageOf("d01bdf")).not.toContain("Not verified");
});

test.each(ROUTINES)("the example of %s says what it computes", (routine) => {
  expect(pageOf(routine)).toMatch(/@example[^]*^\/\/ (?!→|prettier)/m);
});

test("a verified table of codes says no such thing", () => {
  expect(pageOf("d01ajf")).toMatch(/@exits\n\| ifail/);
});

test("the tables of the compatibility page are those of the parts", async () => {
  expect(readFileSync(PAGE, "utf8"), "Run `npm run generate:tables`.").toBe(
    await compatibilityPage(),
  );
});

test.each(ROUTINES)("the hover of %s has no method and no example", (routine) => {
  const hover = commentOf(routine, shipped);
  expect(hover).toContain("@param");
  expect(hover).not.toMatch(/####|@accuracy|@agreement|@example|```/);
});

test("a page has what the routine's own comment adds to its parts", () => {
  expect(pageOf("d01gdf")).toMatch(/#### Method[^]*`quadrature-d01\/threads` spreads/);
  expect(pageOf("d01baf").match(/```math\n.*/g)).toEqual([expect.stringContaining("\\int f(x)")]);
});

test.each(ROUTINES)(
  "the page of %s has no sentence of its method again under an argument",
  (routine) => {
    const [, method, rest] = /#### Method([^]*?)(@param[^]*)/.exec(pageOf(routine));
    const sentences = method.replace(/\s+/g, " ").split(/(?<=\.) /);
    expect(sentences.filter((each) => each.length > 30 && rest.includes(each.trim()))).toEqual([]);
    expect(method).not.toMatch(/\b(i?w|[ri]info|wrkstr|vert|needi|icom|fm)\[|\| --- \|/);
  },
);

test("a page begins with its equivalents and its own language's declaration", () => {
  expect(pageOf("d01amf")).toMatch(
    /Fortran: d01rmf\. C: d01amc, d01rmc, d01smc\. Toolbox: d01am\.[^]*subroutine d01amf\(f, bound[^]*w\(lw\)[^]*#### Method/,
  );
  expect(pageOf("d01gac")).toContain("void d01gac(Integer n, const double *x,");
  expect(pageOf("d01ga")).toMatch(/\[ans, er, ifail\] = \.\.\.\s+d01ga\(x, y, 'n', n\)/);
});

test.each(
  ["oscillating", "endWeighted", "cauchy", "smooth"].flatMap((family) => EQUIVALENTS[family]),
)("the page of %s does not speak of extrapolation", (routine) => {
  expect(pageOf(routine)).not.toMatch(/extrapolat/i);
});

test.each([
  ["d01atf", /always 21/, [21]],
  ["d01rjf", /always 21/, [21]],
  ["d01rlf", /always 21/, [21]],
  ["d01rmf", /always 15/, [15]],
  ["d01rkf", /`key` selects/, [61]],
  ["d01uaf", /in one call/, [8]],
  ["d01ubf", /in one call/, [10]],
  [
    "d01rgf",
    /33 at first, and then at most 16/,
    [33, ...Array.from({ length: 16 }, (_, i) => i + 1)],
  ],
])("%s gives its callback as many points as its page says", (routine, words, allowed) => {
  const args = argumentsFor(routine, valid(routine));
  const sizes = new Set();
  invokeQuietly(routine, {
    ...args,
    f: (...list) => (sizes.add(list.find(Number.isInteger)), args.f(...list)),
  });
  expect(pageOf(routine)).toMatch(words);
  expect(allowed).toEqual(expect.arrayContaining([...sizes]));
});

/** Each formula that stands with an argument that is a length or an array, typed as it stands. */
const FORMULAS = Object.entries({ ...FORTRAN, ...C }).flatMap(([routine, { parameters }]) =>
  parameters
    .filter(({ name }) => /^(li?w|lenwrk|[ls]dvert|[ri]info|mu)$/.test(name))
    .flatMap((parameter) => {
      const text = RegExp(`@param ${parameter.name} - (.*)`).exec(pageOf(routine))[1];
      const formulas = Array.from(text.matchAll(/`([^`]*)`/g), ([, code]) => code).filter((code) =>
        /[-+*/(]/.test(code),
      );
      // The others say what a length allows.
      return formulas
        .filter((formula) => !RegExp(`\\b${parameter.name}\\b`).test(formula))
        .map((formula) => [routine, parameter.name, formula, parameter]);
    }),
);

test.each(FORMULAS)("in %s, %s may be %s", (routine, name, formula, { length }) => {
  const inputs = valid(routine, {
    limit: 203,
    ...("lw" in argumentsFor(routine, valid(routine)) && { lw: 1003 }),
  });
  const sizes = { r: 17, ...argumentsFor(routine, inputs) };
  const value = new Function(...Object.keys(sizes), `return ${formula}`)(...Object.values(sizes));
  if (length) return expect(value).toBe(lengthOf(length, sizes));
  const { ifail } = call(routine, { ...inputs, [name]: value });
  const refusals = exitsOf(routine).filter(([, { kind }]) => kind === "input error");
  expect(refusals.map(([, exit]) => codeOf(exit, routine))).not.toContain(ifail);
});
