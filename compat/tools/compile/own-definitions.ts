// A project's own copy of a D01 routine loses to ours at the link. But the compiler can bind a call to
// it before then: within one file, or under link-time optimisation.

import { FORTRAN } from "../../shared/signatures/fortran.js";
import { C } from "../../shared/signatures/c.js";
import { attempt } from "../common/attempt.js";
import { openText } from "../common/text-file.js";
import { mentionsIn } from "../fortran/mentions.js";
import { placeOf } from "../fortran/scope.js";
import { type CommandLine, isSource } from "./flags.js";
import { unitsIn } from "./fortran-file.js";
import { canBeReread, type Input } from "./inputs.js";

const C_DEFINITION = /\b(?:void|double|int)\s+(d01[a-z]{3})_?\s*\([^;{]*\)\s*\{/g;

interface Definition {
  readonly routine: string;
  readonly place: string;
  readonly isCalledBeside: boolean;
}

const isOurs = (routine: string): boolean =>
  Object.hasOwn(FORTRAN, routine) || Object.hasOwn(C, routine);

function inFortran(line: CommandLine, input: Input): Definition[] {
  const places = new Map<string, string>();
  const called = new Set<string>();
  for (const unit of unitsIn(line, input)) {
    for (const { kind, name, statement, isInterfaceBody, steps } of unit.all) {
      const isProcedure = (kind === "subroutine" || kind === "function") && !isInterfaceBody;
      if (isProcedure && isOurs(name)) places.set(name, placeOf(statement));
      for (const mention of steps.flatMap((step) => mentionsIn(step, isOurs))) {
        if (mention.hasList) called.add(mention.name);
      }
    }
  }
  return Array.from(places, ([routine, place]) => ({
    routine,
    place,
    isCalledBeside: called.has(routine),
  }));
}

function inC(path: string): Definition[] {
  if (!isSource(path) || !canBeReread(path)) return [];
  // The compiler says what is wrong with a file that is no text.
  const code = attempt(() => [...openText(path)()].join("\n")) ?? "";
  return Array.from(code.matchAll(C_DEFINITION), ({ 1: routine, index }) => ({
    routine,
    place: `${path}:${code.slice(0, index).split("\n").length}`,
    isCalledBeside: (code.match(RegExp(`\\b${routine}_?\\s*\\(`, "g")) ?? []).length > 1,
  })).filter(({ routine }) => isOurs(routine));
}

export function warningsOfOwnDefinitions(line: CommandLine): string[] {
  const isOptimisedAtLink = line.has(/^-flto(=.*)?$/);
  const where = isOptimisedAtLink ? "under -flto" : "in the same file";
  return line.inputs
    .flatMap((input) => (input.kind === "fortran" ? inFortran(line, input) : inC(input.path)))
    .filter(({ isCalledBeside }) => isOptimisedAtLink || isCalledBeside)
    .map(
      ({ routine, place }) =>
        `${place}: warning: ${routine} is defined here, and ${where} a call may reach this ${routine} and not that of quadrature-d01. Remove the definition, or move it to a file of its own that is compiled without -flto.`,
    );
}
