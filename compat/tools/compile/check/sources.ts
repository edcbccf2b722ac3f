// Finds the mistaken D01 calls in the Fortran sources of a command line, and says which it could not check.

import { readFileSync } from "node:fs";
import { FORTRAN } from "../../../shared/signatures/fortran.js";
import { counted } from "../../common/words.js";
import { type Place, statementAt } from "../../watching/statements.js";
import { type CommandLine, WIDE_INTEGERS } from "../flags.js";
import { canBeReread, type Input } from "../inputs.js";
import { CallChecker, type DefaultKinds } from "./calls.js";
import { type CallText, parseTree, type Scope } from "./parse-tree.js";
import { type CallSite, type Reading, readSource } from "./reading.js";

/** How gfortran's dump ends at a statement that it cannot show. */
const UNKNOWN_STATEMENT = "Bad statement code";
/** A name that the parse tree has as a value, and not as the procedure of a call. */
const ROUTINE_AS_VALUE = /:(d01\w+)\b(?![[(])/g;

const isModule = (unit: Scope): boolean =>
  unit.find(unit.name)?.attributes.includes("(MODULE") ?? false;

const callsIn = (units: readonly Scope[], routine: string): CallText[] =>
  units
    .flatMap(({ all }) => all)
    .flatMap(({ calls }) => calls)
    .filter((call) => call.routine === routine);

const isImplicit = ({ scope, routine }: CallText): boolean => !scope.find(routine)?.formals;

/** The compiler holds a call to its interface. That is right if it is our module's, but the program's own may be wrong. */
function hasOwnInterface(call: CallText): boolean {
  const attributes = call.scope.find(call.routine)?.attributes ?? "";
  return (
    !isImplicit(call) &&
    attributes.includes("EXTERNAL") &&
    !/USE-ASSOC\(quadrature_d01\)|BIND\(C\)/.test(attributes)
  );
}

/** Modules come first in both lists. Within each part, the calls are in the order of their lines. */
function placed(
  units: readonly Scope[],
  routine: string,
  places: Place[],
): [CallText, Place | undefined][] {
  const parts = [units.filter(isModule), units.filter((unit) => !isModule(unit))].map((part) =>
    callsIn(part, routine).filter(isImplicit),
  );
  const isSure = parts.flat().length === places.length;
  return parts.flatMap((calls) => {
    const own = places.splice(0, calls.length);
    if (own.every(({ file }) => file === own[0].file)) {
      own.sort((one, other) => one.line - other.line);
    }
    return calls.map((call, i): [CallText, Place | undefined] => [
      call,
      isSure ? own[i] : undefined,
    ]);
  });
}

const sitesOf = (routine: string, sites: readonly CallSite[]): CallSite[] =>
  sites.filter((site) => site.routine === routine);

function warningsOf(
  path: string,
  units: readonly Scope[],
  sites: readonly CallSite[],
  checker: CallChecker,
): string[] {
  const routines = units
    .flatMap(({ all }) => all)
    .flatMap(({ calls }) => calls.map(({ routine }) => routine));
  return [...new Set(routines)]
    .filter((routine) => routine in FORTRAN)
    .flatMap((routine) => [
      ...placed(units, routine, sitesOf(routine, sites)),
      ...callsIn(units, routine)
        .filter(hasOwnInterface)
        .map((call): [CallText, undefined] => [call, undefined]),
    ])
    .flatMap(([call, place = { file: path, line: 0 }]) =>
      checker.mistakesIn(call).map((mistake) => ({
        file: place.file,
        line: statementAt(place).line,
        text: `${call.routine}: ${mistake}`,
      })),
    )
    .sort((one, other) => one.line - other.line)
    .map(({ file, line, text }) => `${file}${line > 0 ? `:${line}` : ""}: warning: ${text}`);
}

/** The calls of which gfortran has warned, but which were not found in its parse tree. */
function missedCalls(units: readonly Scope[], sites: readonly CallSite[]): string[] {
  const routines = new Set(sites.map(({ routine }) => routine).filter((name) => name in FORTRAN));
  return [...routines].flatMap((routine) => {
    // It may warn of one call twice.
    const distinct = new Set(sitesOf(routine, sites).map((site) => JSON.stringify(site)));
    const missed = distinct.size - callsIn(units, routine).filter(isImplicit).length;
    return missed > 0 ? `${counted(missed, "call")} of ${routine} could not be checked.` : [];
  });
}

function indirectCalls(units: readonly Scope[]): string[] {
  const routines = units
    .flatMap(({ all }) => all)
    .flatMap((scope) =>
      Array.from(scope.code.matchAll(ROUTINE_AS_VALUE), ([, name]) => name).filter((name) => {
        const entity = scope.find(name);
        return name in FORTRAN && entity?.attributes.includes("EXTERNAL") && !entity.formals;
      }),
    );
  return [...new Set(routines)].map(
    (routine) =>
      `${routine} is passed on or pointed to, and its calls under another name are not checked.`,
  );
}

/** A sentence for each gap in the check. */
function gapsOf(path: string, units: readonly Scope[], { sites, failure }: Reading): string[] {
  if (failure === undefined) return [...missedCalls(units, sites), ...indirectCalls(units)];
  if (sites.length === 0 && !/d01/i.test(readFileSync(path, "latin1"))) return [];
  const advice = failure.includes(UNKNOWN_STATEMENT)
    ? " A label on END IF or END SELECT has this effect. Move it to a CONTINUE after that statement."
    : "";
  return [
    `the D01 calls were not all checked, as the compiler failed to list them (${failure}).${advice}`,
  ];
}

function defaultKindsOf(line: CommandLine): DefaultKinds {
  return {
    INTEGER: line.has(WIDE_INTEGERS) ? 8 : 4,
    REAL: line.has(/^-f(default-real|real-4-real)-8$/) ? 8 : 4,
  };
}

function checkSource(compiler: string, line: CommandLine, source: Input): string[] {
  const { path } = source;
  if (!canBeReread(path)) throw new Error("only a file can be read again");
  const reading = readSource(compiler, line, source);
  const units = reading.dump.includes("d01") ? parseTree(reading.dump) : [];
  return [
    ...warningsOf(path, units, reading.sites, new CallChecker(units, defaultKindsOf(line))),
    ...gapsOf(path, units, reading).map((gap) => `${path}: note: ${gap}`),
  ];
}

/** The warnings and the notes, each a line in the manner of a compiler. */
export function checkCalls(compiler: string, line: CommandLine): string[] {
  const sources = line.inputs.filter(({ kind }) => kind === "fortran");
  return sources.flatMap((source) => {
    try {
      return checkSource(compiler, line, source);
    } catch (thrown) {
      // The check must never fail a build.
      const name = source.path === "-" ? "standard input" : source.path;
      return `${name}: note: any D01 calls were not checked (${(thrown as Error).message}).`;
    }
  });
}
