// Finds the mistaken D01 calls in the Fortran sources of a command line. gfortran reads each source
// once more: its parse tree has the calls, and its warnings of implicit interfaces have their lines.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FORTRAN } from "../../../shared/signatures/fortran.js";
import { type Place, statementAt } from "../../watching/statements.js";
import { type CommandLine, WIDE_INTEGERS } from "../flags.js";
import { FORTRAN_SOURCE } from "../inputs.js";
import { CallChecker } from "./calls.js";
import { type CallText, parseTree, type Scope } from "./parse-tree.js";

/** The flags that decide how a source is read. */
const READING =
  /^-([IDU].|std=|cpp$|nocpp$|f(?!dump|plugin|lto|max-errors|diagnostics|profile|test-coverage|c-prototypes|stack-usage|opt-info))/;
const MOST_DUMP_BYTES = 2 ** 28;

const readingFlags = (line: CommandLine): string[] => [
  ...line.valuesOf("-J").map((folder) => `-I${folder}`),
  ...line.wordsOf(READING),
];

const isModule = (unit: Scope): boolean =>
  unit.find(unit.name)?.attributes.includes("(MODULE") ?? false;

/** The compiler itself checks a call that has an explicit interface. */
function implicitCalls(units: readonly Scope[], routine: string): CallText[] {
  return units
    .flatMap(({ all }) => all)
    .flatMap(({ calls }) => calls)
    .filter((call) => call.routine === routine && !call.scope.find(routine)?.formals);
}

/** Modules come first in both lists. Within each part, the calls are in the order of their lines. */
function placed(
  units: readonly Scope[],
  routine: string,
  places: Place[],
  source: string,
): [CallText, Place][] {
  const parts = [units.filter(isModule), units.filter((unit) => !isModule(unit))].map((part) =>
    implicitCalls(part, routine),
  );
  const isSure = parts.flat().length === places.length;
  return parts.flatMap((calls) => {
    const own = places.splice(0, calls.length);
    if (own.every(({ file }) => file === own[0].file)) {
      own.sort((one, other) => one.line - other.line);
    }
    return calls.map((call, i): [CallText, Place] => [
      call,
      isSure ? own[i] : { file: source, line: 0 },
    ]);
  });
}

function checkSource(
  compiler: string,
  line: CommandLine,
  source: string,
  modules: string,
): string[] {
  const flags = [
    "-fsyntax-only",
    "-fdump-fortran-original",
    "-Wimplicit-interface",
    "-fno-diagnostics-show-caret",
    "-fno-frontend-optimize",
  ];
  const { status, stdout, stderr } = spawnSync(
    compiler,
    [...readingFlags(line), ...flags, `-J${modules}`, source],
    {
      encoding: "latin1",
      env: { ...process.env, LC_ALL: "C" },
      maxBuffer: MOST_DUMP_BYTES,
    },
  );
  if (status !== 0) return [];
  const units = parseTree(stdout);
  const kinds = {
    INTEGER: line.has(WIDE_INTEGERS) ? 8 : 4,
    REAL: line.has(/^-f(default-real|real-4-real)-8$/) ? 8 : 4,
  };
  const checker = new CallChecker(units, kinds);
  const warnings = Array.from(
    stderr.matchAll(/^(.*?):(\d+):[-\d]+: Warning: Procedure '(d01\w+)' called with an implicit/gm),
  );
  const routines = new Set(
    warnings.map((warning) => warning[3]).filter((routine) => routine in FORTRAN),
  );
  const found = [...routines].flatMap((routine) => {
    const places = warnings
      .filter((warning) => warning[3] === routine)
      .map(([, file, number]) => ({ file, line: Number(number) }));
    return placed(units, routine, places, source).flatMap(([call, place]) =>
      checker.mistakesIn(call).map((mistake) => ({
        file: place.file,
        line: statementAt(place).line,
        text: `${routine}: ${mistake}`,
      })),
    );
  });
  return found
    .sort((one, other) => one.line - other.line)
    .map(({ file, line, text }) => `${file}${line > 0 ? `:${line}` : ""}: warning: ${text}`);
}

export function mistakenCalls(compiler: string, line: CommandLine): string[] {
  const sources = line.paths.filter(
    (path) =>
      FORTRAN_SOURCE.test(path) &&
      existsSync(path) &&
      /d01|include/i.test(readFileSync(path, "latin1")),
  );
  if (sources.length === 0) return [];
  let modules: string | undefined;
  try {
    const folder = (modules = mkdtempSync(join(tmpdir(), "quadrature-d01-")));
    return sources.flatMap((source) => checkSource(compiler, line, source, folder));
  } catch {
    // The check must never fail a build.
    return [];
  } finally {
    if (modules) rmSync(modules, { recursive: true, force: true });
  }
}
