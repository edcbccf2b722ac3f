// What an editor shows of the installed package, and whether that is true of the routines.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import {
  codeOf,
  exitsOf,
  generalFactsOf,
  ownFactsOf,
} from "../../build/compat/shared/families/index.js";
import { interfaceOf } from "../../build/compat/shared/families/names.js";
import { SOLVERS } from "../../build/compat/shared/options/catalogue.js";
import * as toolboxConstants from "../../build/compat/toolbox/routines.generated.js";
import { call } from "../../build/compat/tools/verify/call.js";
import { C, FORTRAN, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { tailored } from "../../build/docs/compose/tailoring.js";
import { d01zk, d01zl } from "../../dist/toolbox.js";
import { BISECTING, EQUIVALENTS, succeeded, valid } from "../support/valid.js";

const declarationsOf = (name) => readFileSync(`dist/${name}.d.ts`, "utf8");

/** Each routine's summary and tags, as TypeScript gives them to an editor. */
const HOVERS = (() => {
  const file = resolve("hovering.ts");
  const source = ROUTINES.map(
    (routine) => `import { ${routine} } from "./dist/${interfaceOf(routine)}.js";`,
  ).join("\n");
  const read = (path) => (resolve(path) === file ? source : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ noLib: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path)),
    getCurrentDirectory: () => process.cwd(),
    getDefaultLibFileName: () => "",
    fileExists: ts.sys.fileExists,
    readFile: read,
  });
  return new Map(
    ROUTINES.map((routine) => {
      const info = service.getQuickInfoAtPosition(file, source.indexOf(` ${routine} `) + 1);
      const tags = info.tags.map(({ name, text }) => [name, ts.displayPartsToString(text)]);
      return [routine, { summary: ts.displayPartsToString(info.documentation), tags }];
    }),
  );
})();

const tagsOf = (routine, tag) =>
  HOVERS.get(routine).tags.flatMap(([name, text]) => (name === tag ? text : []));
const hoverOf = (routine) =>
  [HOVERS.get(routine).summary, ...HOVERS.get(routine).tags.map(([, text]) => text)].join("\n");

/** All that a hover says of one argument, be it an input, an optional input or an output. */
function textOf(routine, name) {
  const items = [...tagsOf(routine, "returns"), ...tagsOf(routine, "param")].flatMap((text) =>
    /^(The outputs|options )/.test(text) ? text.split("\n") : [],
  );
  return [
    ...tagsOf(routine, "param").filter((text) => text.startsWith(`${name} `)),
    ...items.filter((line) => RegExp(`^- \`"?${name}"?\``).test(line)),
  ].join("\n");
}

/** The code that stands in a text where the words have a `…`, as functions of the variables. */
function formulasIn(text, words) {
  const pattern = RegExp(words.replaceAll("…", "`([^`]+)`"));
  expect(text).toMatch(pattern);
  return pattern
    .exec(text)
    .slice(1)
    .map(
      (code) => (scope) =>
        new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope)),
    );
}

const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const indices = (count) => Array.from({ length: count }, (_, i) => i);
const signatureOf = (routine) => TOOLBOX[routine] ?? C[routine] ?? FORTRAN[routine];
const namesOf = (routine) => {
  const { parameters, outputs = [] } = signatureOf(routine);
  return [...parameters.map(({ name }) => name), ...outputs];
};
const having = (name, routines = ROUTINES) =>
  routines.filter((routine) => namesOf(routine).includes(name));

describe("the exits", () => {
  const linesOf = (routine) => tagsOf(routine, "exits").flatMap((text) => text.split("\n"));

  test.each(ROUTINES)("of %s have a line each", (routine) => {
    const shown = linesOf(routine)
      .filter((line) => line.startsWith("- "))
      .map((line) => /^- `(.+?)`(?: \(\w+\))?: (.*)/.exec(line).slice(1));
    const recorded = exitsOf(routine).map(([, exit]) => [
      String(codeOf(exit, routine)).replaceAll("`", ""),
      tailored(exit.meaning, routine),
    ]);
    expect(shown.sort()).toEqual(recorded.sort());
    expect(shown.length === 0).toBe(EQUIVALENTS.smooth.includes(routine));
  });

  test.each(having("ifail", Object.keys(TOOLBOX)))("of %s say which throw", (routine) => {
    const { warnings } = toolboxConstants[routine.toUpperCase()];
    const marks = [
      ...linesOf(routine)
        .join("\n")
        .matchAll(/^- `(.+?)` \((\w+)\)/gm),
    ];
    expect(marks).toHaveLength(exitsOf(routine).length);
    for (const [, code, mark] of marks) {
      expect(mark, code).toBe(warnings.includes(Number(code)) ? "warns" : "throws");
    }
  });

  test("have one line of doubt where their codes are not verified, and only there", () => {
    const doubts = (routine) => hoverOf(routine).match(/^.*not verified.*/gim) ?? [];
    for (const routine of ROUTINES) {
      const facts = [...generalFactsOf(routine), ...ownFactsOf(routine)];
      const isExpected =
        exitsOf(routine).length > 0 && facts.some(({ about }) => about === "codes");
      expect(doubts(routine), routine).toHaveLength(isExpected ? 1 : 0);
    }
    expect(["d01ajf", "d01rmc", "d01rgf", "d01rgc"].map(doubts)).toEqual([
      [],
      [],
      ["Not verified against NAG: all codes but that for a stop by the callback."],
      ["Not verified against NAG: the names of the codes."],
    ]);
  });
});

describe("a hover stands alone", () => {
  test.each(ROUTINES)("that of %s points at nothing that is missing", (routine) => {
    const hover = hoverOf(routine);
    if (/\btables?\b/.test(hover)) expect(hover).toMatch(/\n\n\|.*\|\n\| --- \|/);
    expect(hover).not.toMatch(/\b(above|below)[.,;)]|see (the )?(Accuracy|Method)|@include/i);
    for (const line of hover.match(/^.*\b(pages?|manual)\b.*/gm) ?? []) {
      expect(line).toContain("`npm run docs` in a clone");
    }
  });

  test.each(ROUTINES)("that of %s names no size that it does not explain", (routine) => {
    const sizes = hoverOf(routine).match(/\b(li?w|lenwrk|[ls]dvert|ldfm|li?com|li?opts)\b/g) ?? [];
    expect(sizes.filter((name) => textOf(routine, name) === "")).toEqual([]);
    const hasFormula = /`r = /.test(hoverOf(routine));
    expect(hasFormula).toBe([...EQUIVALENTS.box, ...EQUIVALENTS.vectorBox].includes(routine));
  });

  test.each(["c", "toolbox"])(
    "%s.d.ts uses no function that only Fortran's interface has",
    (name) => {
      expect(declarationsOf(name).match(/x0\d[a-z]{3}\(|pass d01fdv/g)).toBeNull();
    },
  );

  test.each(EQUIVALENTS.iterated)(
    "that of %s has k and j only where its code is made of them",
    (routine) => {
      const hover = hoverOf(routine);
      expect([hover.includes("`10k + j`"), /\bk\b.* inner/.test(hover)]).toEqual(
        Array(2).fill(!(routine in C)),
      );
    },
  );

  test.each(["fortran", "c", "toolbox"])("no type in %s.d.ts points at a page", (name) => {
    const text = declarationsOf(name).replace(/.*`npm run docs`.*/g, "");
    expect(text).not.toMatch(/\b([Ii]ts page|the pages? of|the manual)\b/);
  });

  test.each(having("ifail", Object.keys(TOOLBOX)))("%s explains its optional inputs", (routine) => {
    const optional = TOOLBOX[routine].parameters.filter(({ isOptional }) => isOptional);
    const listed = hoverOf(routine).match(/(?<=^- `")\w+(?="`.*: \S)/gm) ?? [];
    expect(listed).toEqual(optional.map(({ name }) => name));
    expect(hoverOf(routine)).not.toContain("ref(");
  });

  test.each([
    ...EQUIVALENTS.reverse.map((routine) => [routine, "iopts", SOLVERS.slice(0, 1)]),
    ...EQUIVALENTS.sparse.map((routine) => [routine, "iopts", SOLVERS.slice(1)]),
    ...EQUIVALENTS.setOption.map((routine) => [routine, "optstr", SOLVERS]),
  ])("%s lists the options and their words under %s", (routine, argument, solvers) => {
    const text = textOf(routine, argument).toUpperCase();
    for (const { name, words } of solvers.flatMap(({ options }) => options)) {
      for (const word of [name, ...words.map(([first]) => first)]) {
        expect(text).toContain(word.toUpperCase());
      }
    }
  });

  test.each([...EQUIVALENTS.gauss, ...EQUIVALENTS.storedRule, ...EQUIVALENTS.computedRule])(
    "%s has its rules under the argument that chooses one",
    (routine) => {
      expect(tagsOf(routine, "param")[0]).toMatch(/^\|.*Hermite.*the whole line.*`b > 0`/m);
    },
  );
});

describe("the stated layout is true", () => {
  const PEAKED = { f: (x) => 1 / (0.01 + (x - 0.3) ** 2), epsabs: 0, epsrel: 1e-6 };

  /** A call that succeeds, with its inputs and its outputs by name. */
  function run(routine, changes) {
    const outputs = call(routine, valid(routine, changes));
    expect(succeeded(outputs)).toBe(true);
    return outputs;
  }

  test.each(BISECTING)("of the sub-intervals of %s", (routine) => {
    const name = ["w", "rinfo", "qp"].find((each) => namesOf(routine).includes(each));
    const text = textOf(routine, name);
    const isInfinite = EQUIVALENTS.infinite.includes(routine);
    const outputs = run(routine, { ...PEAKED, ...(isInfinite && { inf: 1, bound: 0 }) });
    const [count, ...columns] = formulasIn(
      text.replace("`n = ", "`"),
      "With …, sub-interval `i` runs from … to …, and has the error estimate … and the contribution …",
    );
    const n = count(outputs);
    const [begins, ends, errors, parts] = columns.map((at) =>
      indices(n).map((i) => at({ ...outputs, n, i })),
    );
    expect(n).toBeGreaterThan(1);
    expect([...begins, isInfinite ? 1 : outputs.b]).toEqual([isInfinite ? 0 : outputs.a, ...ends]);
    expect(sum(parts) / outputs.result).toBeCloseTo(1, 9);
    expect(sum(errors) / outputs.abserr).toBeCloseTo(1, 6);
    expect(text.includes("(1 - t) / t")).toBe(isInfinite);
    if (!isInfinite) return;
    const [x] = formulasIn(text.replace(/x = (.*?) ± (.*?)\./, "`$1 + $2`"), "where …");
    const primitive = (t) => 10 * Math.atan(10 * (x({ bound: 0, t }) - 0.3));
    expect(parts[0]).toBeCloseTo(primitive(begins[0]) - primitive(ends[0]), 6);
  });

  test.each(having("iinfo"))("of iinfo in %s", (routine) => {
    const [intervals, evaluations, isNoSum, unused] = formulasIn(
      textOf(routine, "iinfo"),
      "… is the number of sub-intervals, and … that of evaluations. … is 0 if the result is the sum of the contributions, and otherwise 1. … is 0",
    );
    for (const changes of [PEAKED, { f: (x) => 1 / Math.sqrt(x) / (1 + x), inf: 1, bound: 0 }]) {
      const outputs = run(routine, changes);
      const total = sum(outputs.partition.map((row) => row[3]));
      expect(intervals(outputs)).toBe(outputs.partition.length);
      expect(evaluations(outputs)).toBe(outputs.evaluations);
      expect(isNoSum(outputs)).toBe(Math.abs(total / outputs.result - 1) < 1e-13 ? 0 : 1);
      expect(unused(outputs)).toBe(0);
    }
  });

  test.each(EQUIVALENTS.fourierTail)("of the cycles of %s", (routine) => {
    const outputs = call(routine, valid(routine, { ...PEAKED, epsabs: 1e-6, limit: 2 }));
    const text = ["qpsub", "rslst", "erlst", "ierlst"].map((name) => textOf(routine, name)).join();
    const [part, error, flag] = [
      "… is the integral over cycle `k`",
      "… is (?:its|the) error estimate",
      "… is 0 if (?:it|cycle `k`) met its tolerance. Otherwise it is 1 for the limit on sub-intervals",
    ].map((words) => formulasIn(text, words)[0]({ ...outputs, k: 0 }));
    const length = ((2 * Math.floor(outputs.omega) + 1) * Math.PI) / outputs.omega;
    const first = run("d01anf", { ...valid(routine, PEAKED), b: outputs.a + length });
    expect(flag).toBe(1);
    expect(error).toBeGreaterThan(1e-6);
    expect(Math.abs(part - first.result)).toBeLessThan(error);
  });

  test.each(EQUIVALENTS.simplex)("of vert and finvls in %s", (routine) => {
    const text = textOf(routine, "vert");
    const [coordinate] = formulasIn(text, "… is coordinate `j` of vertex `i`");
    const [volume] = formulasIn(text, "… is the volume");
    const [integral] = formulasIn(textOf(routine, "finvls"), "… is the integral by the rule of");
    const sizes = { ndim: 2, ldvert: 3, rows: 3 };
    const vert = Array(18).fill(0);
    vert[coordinate({ ...sizes, vert: indices(18), i: 1, j: 0 })] = 2;
    vert[coordinate({ ...sizes, vert: indices(18), i: 2, j: 1 })] = 3;
    const outputs = { ...run(routine, { ndim: 2, vert, f: (x) => x[0] ** 2 }), ...sizes };
    expect(volume(outputs)).toBeCloseTo(3, 13);
    expect(integral({ ...outputs, j: 1 })).toBeCloseTo(4 / 3, 13);
    expect(integral({ ...outputs, j: 2 })).toBeCloseTo(2, 13);
  });

  test.each(having("wrkstr", EQUIVALENTS.monteCarlo))("of wrkstr in %s", (routine) => {
    const text = textOf(routine, "wrkstr");
    const [intervals] = formulasIn(text, "… is the number of intervals on axis `j`");
    const [last] = formulasIn(text, "set … to 0");
    const plain = run(routine, { lenwrk: 20, eps: 0.1 });
    const fitted = call(routine, valid(routine, { eps: 1e-4 }));
    expect(indices(2).map((j) => intervals({ ...plain, j }))).toEqual([1, 1]);
    expect(intervals({ ...fitted, j: 1 })).toBeGreaterThan(1);
    expect(last(fitted)).toBe(1);
  });

  test.each(EQUIVALENTS.vectorBox)("of wrkstr in %s", (routine) => {
    const [length] = formulasIn(textOf(routine, "wrkstr"), "It takes … elements");
    const [points] = formulasIn(textOf(routine, "maxcls").replace("`r = ", "`"), "box: …");
    const outputs = run(routine, { wrkstr: Array(2000).fill(NaN) });
    const boxes = (outputs.mincls / points({ ndim: 2 }) + 1) / 2;
    expect(outputs.wrkstr.findIndex(Number.isNaN)).toBe(length({ ...outputs, boxes }));
  });

  test.each(EQUIVALENTS.getOption)("of icom and com, by the Index queries of %s", (routine) => {
    const outputs = run("d01ra", { f: (x, j) => j * PEAKED.f(x), ni: 2 });
    const { icom, com, iopts, opts, dinest, errest } = outputs;
    const names = textOf(routine, "optstr").match(/(?<=`Index )\w+(?=` *[,|])/g) ?? [];
    const at = Object.fromEntries(
      names.map((name) => [name, icom[d01zl(`Index ${name}`, iopts, opts)[0] - 1]]),
    );
    const [inIcom, inCom] = formulasIn(
      textOf(routine, "optstr"),
      "segment `k`, counted from 0, start at … or …",
    );
    const counting = indices(at.nseg).filter(
      (k) => inIcom({ ...at, icom, k, start: at.evalsp }) === 1,
    );
    const total = (start) => sum(counting.map((k) => inCom({ ...at, com, k, start })));
    expect(at.nseg).toBe(1 + 2 * at.nsdiv);
    expect(total(at.dsp)).toBeCloseTo(dinest[0], 10);
    expect(total(at.esp) / errest[0]).toBeCloseTo(1, 6);
    expect(total(at.sinforp + 1) - total(at.sinforp)).toBeCloseTo(outputs.b - outputs.a, 13);
    expect(inIcom({ ...at, icom, k: 1, start: at.sinfoip + 1 })).toBe(1);
  });

  test.each([
    ...EQUIVALENTS.reverse,
    ...EQUIVALENTS.sizes,
    ...EQUIVALENTS.sparse,
    ...EQUIVALENTS.getOption,
  ])("of the length of the option arrays of %s", (routine) => {
    const [integers, reals] = ["iopts", "opts"].map((name) =>
      Number(/(\d+) elements/.exec(textOf(routine, name))?.[1]),
    );
    const initialize = (...lengths) =>
      d01zk("Initialize = d01raf", ...lengths.map((length) => Array(length).fill(0)));
    expect(initialize(integers, reals)[2]).toBe(0);
    expect(() => initialize(integers - 1, reals)).toThrow("liopts");
    expect(() => initialize(integers, reals - 1)).toThrow("lopts");
  });

  test.each(ROUTINES)("in that each array of %s has its length in its own text", (routine) => {
    const { parameters } = TOOLBOX[routine] ? FORTRAN[`${routine}f`] : signatureOf(routine);
    const unstated = parameters
      .filter(({ name, length }) => length && name !== "cvalue" && namesOf(routine).includes(name))
      .filter(
        ({ name }) => !/(`|\d) elements|(The|the|of the) `[^`]+` \w/.test(textOf(routine, name)),
      );
    expect(unstated.map(({ name }) => name)).toEqual([]);
  });
});

test("the least sizes that the hovers give for break-points are enough to run", () => {
  const scope = { npts: 5 };
  const points = [0.1, 0.2, 0.3, 0.4, 0.5];
  const least = (name) => formulasIn(textOf("d01alf", name), "A run needs …")[0](scope);
  const [lw, liw] = ["lw", "liw"].map(least);
  const run = (routine, sizes) => call(routine, valid(routine, { points, ifail: 1, ...sizes }));
  const codes = [
    { lw, liw },
    { lw: lw - 1, liw },
    { lw, liw: liw - 1 },
  ].map((sizes) => run("d01alf", sizes).ifail);
  expect(codes).toEqual([1, 6, 6]);
  const [segments] = formulasIn(textOf("d01rlf", "maxsub"), "starts with …");
  expect(run("d01rlf", { maxsub: 1 }).subintervals).toBe(segments(scope));
});
