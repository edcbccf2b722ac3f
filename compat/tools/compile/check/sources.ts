// Finds the mistaken D01 calls in the Fortran sources of a command line, and says which it could not check.

import { callsIn, type FortranCall, NAG_LIBRARY } from "../../calls/fortran-calls.js";
import { doubtAbout, mistakesInFortran } from "../../calls/fortran-mistakes.js";
import { attempt } from "../../common/attempt.js";
import { analyse } from "../../fortran/analysis.js";
import { CodeBase, type File } from "../../fortran/code-base.js";
import { placeOf } from "../../fortran/scope.js";
import type { CommandLine } from "../flags.js";
import { fileOf, kindsOf } from "../fortran-file.js";
import { canBeReread, type Input } from "../inputs.js";
import { compiledModules, preprocessed } from "./gfortran.js";

/** Why a call cannot be checked in full. */
function gapsIn({ actuals, doubts, step, name }: FortranCall): string[] {
  if (doubts.length > 0) return doubts.map((doubt) => `${name.routine} is not checked. ${doubt}`);
  if (!actuals) {
    return [
      `${name.routine} is passed on or pointed to, and its calls under another name are not checked.`,
    ];
  }
  const reasons = new Set(
    actuals.flatMap((actual) => doubtAbout(analyse(actual, step.scope)) ?? []),
  );
  return Array.from(
    reasons,
    (reason) => `some arguments of ${name.routine} are not checked, because ${reason}.`,
  );
}

function findingsOf(call: FortranCall, integerBytes: number): string[] {
  const { name, actuals, doubts, step } = call;
  if (name.chapter !== "d01" || !name.procedure || name.interface !== "fortran") return [];
  const mistakes =
    actuals && doubts.length === 0
      ? mistakesInFortran(call, name.procedure, actuals, integerBytes)
      : [];
  return [
    ...mistakes.map((mistake) => `warning: ${name.routine}: ${mistake}`),
    ...gapsIn(call).map((gap) => `note: ${gap}`),
  ].map((text) => `${placeOf(step.statement)}: ${text}`);
}

/** The modules that a file uses, but does not define. Those of the compiler are known. */
function modulesUsedBy(file: File): string[] {
  const names = new Set<string>();
  for (const unit of new CodeBase({ ...NAG_LIBRARY, moduleOf: () => undefined }).unitsOf(file)) {
    for (const { module } of unit.all.flatMap(({ uses }) => uses)) {
      if (!unit.library.module(module)) names.add(module);
    }
  }
  return [...names];
}

function checkSource(compiler: string, line: CommandLine, input: Input): string[] {
  if (!canBeReread(input.path)) throw new Error("only a file can be read again");
  const file = fileOf(line, input, preprocessed(compiler, line, input));
  const kinds = kindsOf(line);
  const codeBase = new CodeBase({ ...NAG_LIBRARY, kinds });
  const used = modulesUsedBy(file);
  // Without them, each call that they bear on has a note.
  const modules =
    used.length > 0 ? attempt(() => compiledModules(compiler, line, used)) : undefined;
  for (const each of modules ? [modules, file] : [file]) Array.from(codeBase.add(each));
  const findings: string[] = [];
  for (const unit of codeBase.unitsOf(file)) {
    for (const call of callsIn(unit, (name) => codeBase.mayBeSought(name))) {
      findings.push(...findingsOf(call, kinds.INTEGER));
    }
  }
  return findings;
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
