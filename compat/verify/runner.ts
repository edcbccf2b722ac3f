// Reads reference files and runs their cases.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packageFolder } from "../command/package.js";
import { cubeCases, gaussCases, sphereCases } from "./closed-form-cases.js";
import type { Comparison } from "./comparisons.js";
import type { Values } from "./defaults.js";
import { fieldOf } from "./fields.js";
import { quadpackCases } from "./quadpack-cases.js";
import { type Entry, recordsIn } from "./records.js";
import { type Case, routineCases } from "./routine-cases.js";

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

/** The cases of a file, and a message for each thing wrong with it. */
export function readCases(path: string): { cases: PlacedCase[]; malformed: string[] } {
  const cases: PlacedCase[] = [];
  const malformed: string[] = [];
  let entries: Entry[];
  try {
    entries = recordsIn(readFileSync(path));
  } catch (thrown) {
    const { message, code, syscall } = thrown as NodeJS.ErrnoException;
    return {
      cases,
      malformed: [`${path}: cannot be read${syscall ? ` (${code})` : `: ${message}`}`],
    };
  }
  for (const { line, read } of entries) {
    const where = `${basename(path)}, line ${line}`;
    try {
      const record = Object(read()) as Values;
      cases.push(...casesOf(record).map((found) => ({ ...found, where, record })));
    } catch (thrown) {
      malformed.push(`${where}: ${(thrown as Error).message}`);
    }
  }
  if (cases.length + malformed.length === 0) malformed.push(`${path}: holds no cases`);
  return { cases, malformed };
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
    return { ...rest, comparisons: [], problems: [String(thrown)], worst: Infinity };
  }
}
