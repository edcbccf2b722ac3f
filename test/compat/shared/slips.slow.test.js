// A slip in a record or a signature does not compile. Each line is compiled as it is, and with one word changed.
import { resolve } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";

const IMPORTS = `
  import { WORKSPACE_LENGTHS } from "./arguments/lengths.generated.js";
  import { among, type Family, type Question } from "./families/family.js";
  import { isOneOf } from "./families/names.js";
  import { max, product } from "./signatures/lengths.js";
  import { array, endingIn, integer, out, real, subroutine } from "./signatures/parameters.js";
  import { BREAK_INFO, POINTS, TABLE } from "./signatures/shared.js";
  const { only, except, byRoutine } = among("breaks");`;

const SLIPS = [
  ["a prefix", 'only(["$"], {})', "d01rl", "d01r"],
  ["a misspelt routine", 'except(["$"], {})', "d01alf", "d01alg"],
  ["a routine of another family", 'only(["$"], {})', "d01slc", "d01sjc"],
  ["a code of another family", "byRoutine(6, { d01alf: 7, $: 41 })", "d01rlf", "d01rjf"],
  ["a code that would never be read", "byRoutine(6, { $: 41 })", "d01slc", "d01alc"],
  [
    "derived arguments of another family",
    '({ d01alf: () => ({}), $: () => ({}) }) satisfies Family<"breaks">["derived"]',
    "d01al",
    "d01aj",
  ],
  [
    "a question to no routine",
    '({ routine: "$", changes: {}, readings: [] }) satisfies Question',
    "d01zlf",
    "d01zmf",
  ],
  ["a prefix in a tool", 'isOneOf("d01raf", ["$"])', "d01ra", "d01r"],
  ["a misspelt size", 'subroutine(integer("n"), array("$", real("x")))', "n", "m"],
  [
    "a misspelt size in a formula",
    'subroutine(integer("n"), out(array(product(4, max("$", 1)), real("x"))))',
    "n",
    "m",
  ],
  ["a size that is real", 'subroutine($("n"), TABLE)', "integer", "real"],
  ["a size that is an output", "subroutine($, TABLE)", 'integer("n")', 'out(integer("n"))'],
  ["a size that is an array", "subroutine($, TABLE)", 'integer("n")', 'array(2, integer("n"))'],
  [
    "a shared run without its size",
    'endingIn(integer("ifail"))($, BREAK_INFO)',
    "POINTS",
    'real("a")',
  ],
  ["a check by the wrong size", "WORKSPACE_LENGTHS.iw({ $: 1 })", "liw", "lw"],
];

let faultyLines;

beforeAll(() => {
  const lines = SLIPS.flatMap(([, line, ...words]) =>
    words.map((word) => `void (${line.replace("$", word)});`),
  );
  const path = resolve("compat/shared/slips.ts");
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? [IMPORTS, ...lines].join("\n") : readFile(name));
  const program = ts.createProgram([path], options, host);
  const source = program.getSourceFile(path);
  faultyLines = program
    .getSemanticDiagnostics(source)
    .map(
      ({ start }) => source.getLineAndCharacterOfPosition(start).line - IMPORTS.split("\n").length,
    );
});

test.each(SLIPS.map(([slip], i) => [slip, 2 * i]))("%s does not compile", (slip, line) => {
  expect(faultyLines).not.toContain(line);
  expect(faultyLines).toContain(line + 1);
});
