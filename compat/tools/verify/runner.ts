// Reads reference files and runs their cases.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { packageFolder } from "../common/package.js";
import { causeOf } from "./blemishes.js";
import { cubeCases, gaussCases, sphereCases } from "./closed-form-cases.js";
import type { Comparison } from "./comparisons.js";
import type { Values } from "./defaults.js";
import { fieldOf } from "./fields.js";
import { fortranReadingOf } from "./fortran-meaning.js";
import { quadpackCases } from "./quadpack-cases.js";
import { recordsIn } from "./records.js";
import { type Case, routineCases } from "./routine-cases.js";
import { openText } from "./text-file.js";

export interface PlacedCase extends Case {
  readonly where: string;
  readonly record: Values;
}

export interface CaseResult extends Omit<PlacedCase, "run"> {
  readonly comparisons: readonly Comparison[];
  /** The largest error, as a share of its bound. */
  readonly worst: number;
  readonly problems: readonly string[];
}

export function referenceFile(name: string): string {
  return join(packageFolder(), "reference-data", name);
}

export function referenceFiles(): string[] {
  return readdirSync(referenceFile(""))
    .filter((name) => name.endsWith(".jsonl"))
    .map(referenceFile);
}

/** Each kind of record is known by a field that only it has. */
const KINDS = {
  routine: routineCases,
  algorithm: quadpackCases,
  rule: gaussCases,
  radius: sphereCases,
  upper: cubeCases,
};

function casesOf(record: Values): Case[] {
  const kind = Object.entries(KINDS).find(([field]) => fieldOf(record, field) !== undefined);
  if (!kind) throw new Error('a case must be an object or a row with a field "routine"');
  return kind[1](record);
}

/** The cases of a file, one at a time, and a message for each thing wrong with it. */
export function* casesIn(path: string): Generator<PlacedCase | string> {
  let isEmpty = true;
  try {
    for (const { line, read } of recordsIn(openText(path))) {
      const where = `${basename(path)}, line ${line}`;
      try {
        const record = Object(read()) as Values;
        const cases = casesOf(record);
        isEmpty &&= cases.length === 0;
        yield* cases.map((found) => ({ ...found, where, record }));
      } catch (thrown) {
        isEmpty = false;
        yield `${where}: ${(thrown as Error).message}`;
      }
    }
    if (isEmpty) yield `${path}: holds no cases`;
  } catch (thrown) {
    const { message, code, syscall } = thrown as NodeJS.ErrnoException;
    yield `${path}: cannot be read${syscall ? ` (${code})` : `: ${message}`}`;
  }
}

export function readCases(path: string): { cases: PlacedCase[]; malformed: string[] } {
  const items = [...casesIn(path)];
  return {
    cases: items.filter((item) => typeof item !== "string"),
    malformed: items.filter((item) => typeof item === "string"),
  };
}

export function runCase({ run, ...rest }: PlacedCase): CaseResult {
  try {
    const comparisons = run();
    const problems = comparisons
      .filter(({ ratio }) => !(ratio <= 1))
      .map(({ name, found, wanted }) => `${name} is ${String(found)}, expected ${wanted}`);
    return {
      ...rest,
      comparisons,
      problems,
      worst: Math.max(0, ...comparisons.map(({ ratio }) => ratio)),
    };
  } catch (thrown) {
    return { ...rest, comparisons: [], problems: [causeOf(thrown)], worst: Infinity };
  }
}

/** For a case that failed: what its expressions would mean in Fortran, where that may be the cause. */
export function hintsFor({ record, routine }: CaseResult): string[] {
  const reading = fortranReadingOf(record);
  if (reading.differences.length === 0) return [];
  const passes = casesOf(reading.record)
    .filter((found) => found.routine === routine)
    .every((found) => runCase({ ...found, where: "", record }).problems.length === 0);
  if (passes) return [...reading.differences, "Read as Fortran reads it, the case passes."];
  return reading.looksLikeFortran
    ? [...reading.differences, "Read as Fortran reads it, the case fails too."]
    : [];
}
