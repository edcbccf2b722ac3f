// A project's own copy of a D01 routine loses to ours at the link. But the compiler can bind a call to
// it before then: within one file, or under link-time optimisation.

import { readFileSync } from "node:fs";
import { FORTRAN } from "../../shared/signatures/fortran.js";
import { C } from "../../shared/signatures/c.js";
import { type CommandLine, isSource } from "./flags.js";
import { canBeReread, FORTRAN_SOURCE } from "./inputs.js";

const FORTRAN_COMMENT = /!.*|^\*.*|^c(?!all|ontains).*/gim;
/** An interface block declares, and does not define. */
const INTERFACE = /^[ \t]*(abstract[ \t]+)?interface\b[^]*?^[ \t]*end[ \t]*interface/gim;
const FORTRAN_DEFINITION = /^(?![ \t]*end)[^\n'"]*\b(?:subroutine|function)\s+(d01\w+)/gim;
const C_DEFINITION = /\b(?:void|double|int)\s+(d01[a-z]{3})_?\s*\([^;{]*\)\s*\{/g;

/** Keeps the numbers of the lines. */
const blank = (text: string): string => text.replace(/[^\n]/g, "");

export function rivalDefinitions(line: CommandLine): string[] {
  const isOptimisedAtLink = line.has(/^-flto(=.*)?$/);
  const sources = line.paths.filter((path) => isSource(path) && canBeReread(path));
  return sources.flatMap((path) => {
    const isFortran = FORTRAN_SOURCE.test(path);
    const whole = readFileSync(path, "latin1");
    const code = isFortran ? whole.replace(FORTRAN_COMMENT, "").replace(INTERFACE, blank) : whole;
    const definitions = Array.from(code.matchAll(isFortran ? FORTRAN_DEFINITION : C_DEFINITION));
    return definitions.flatMap(({ 1: name, index }) => {
      const routine = name.toLowerCase();
      const mentions = code.match(RegExp(`\\b${routine}_?\\s*\\(`, "gi")) ?? [];
      if (!(routine in FORTRAN || routine in C) || !(isOptimisedAtLink || mentions.length > 1)) {
        return [];
      }
      const where = isOptimisedAtLink ? "under -flto" : "in the same file";
      return `${path}:${code.slice(0, index).split("\n").length}: warning: ${routine} is defined here, and ${where} a call may reach this ${routine} and not that of quadrature-d01. Remove the definition, or move it to a file of its own that is compiled without -flto.`;
    });
  });
}
