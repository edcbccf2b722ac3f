// Reads reference files and runs their cases.
import { basename } from "node:path";
import { withMessages } from "quadrature-d01";
import { causeOf } from "./blemishes.js";
import { cubeCases, gaussCases, sphereCases } from "./closed-form-cases.js";
import type { Comparison } from "./comparisons.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import type { Check } from "./load-cases.js";
import { type Names, Scope } from "./scope.js";
import { fieldOf, knownName } from "./fields.js";
import { fortranReadingOf } from "./fortran-meaning.js";
import { quadpackCases } from "./quadpack-cases.js";
import { recordsIn } from "./records.js";
import { type Case, routineCases } from "./routine-cases.js";
import { openText } from "../common/text-file.js";

/** How files are read. */
export interface Reading {
  readonly names?: Names;
  readonly ignore?: readonly string[];
}

export interface PlacedCase extends Case {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly where: string;
  readonly record: Values;
  readonly scope: Scope;
}

export interface CaseResult extends Omit<PlacedCase, "run"> {
  readonly comparisons: readonly Comparison[];
  readonly checks: readonly Check[];
  /** The largest error, as a share of its bound. */
  readonly worst: number;
  readonly problems: readonly string[];
  /** Of a code that the case does not mention, where that does not fail it. */
  readonly warnings: readonly string[];
}

/** Each kind of record is known by a field that only it has. */
const KINDS = {
  routine: routineCases,
  algorithm: quadpackCases,
  rule: gaussCases,
  radius: sphereCases,
  upper: cubeCases,
};

function casesOf(record: Values, scope: Scope): Case[] {
  const kind = Object.entries(KINDS).find(([field]) => fieldOf(record, field) !== undefined);
  if (!kind) throw new Error('a case must be an object or a row with a field "routine"');
  return kind[1](record, scope);
}

/** None of the user's functions is called here. A case whose numbers need one is made again when it is run. */
function readRecord(record: Values, names: Names, scope: Scope): Case[] {
  const deferral = { isNeeded: false };
  return casesOf(record, new Scope(names, deferral)).map((found, i) =>
    deferral.isNeeded ? { ...found, run: () => casesOf(record, scope)[i].run() } : found,
  );
}

/**
 * The cases of a file, one at a time, and a message for each thing wrong with it.
 *
 * @param label - What the file is called in the names of its cases.
 */
function* casesIn(
  file: string,
  label: string,
  { names = {}, ignore = [] }: Reading,
): Generator<PlacedCase | string> {
  const scope = new Scope(names);
  const ignored = ignore.map(tidy);
  let isEmpty = true;
  let sameLine = { line: 0, counts: new Map<string, number>() };
  try {
    for (const { line, read } of recordsIn(openText(file), ignored)) {
      const where = `${label}, line ${line}`;
      if (line !== sameLine.line) sameLine = { line, counts: new Map() };
      try {
        const fields = Object.entries(Object(read()) as Values);
        const record = Object.fromEntries(fields.filter(([field]) => !knownName(field, ignored)));
        const id = fieldOf(record, "id");
        for (const found of readRecord(record, names, scope)) {
          isEmpty = false;
          const title =
            typeof id === "string" || typeof id === "number"
              ? `${id}: ${found.routine}`
              : found.routine;
          const count = (sameLine.counts.get(title) ?? 0) + 1;
          sameLine.counts.set(title, count);
          const name = `${title} (${where}${count > 1 ? `, case ${count}` : ""})`;
          yield { ...found, name, file, line, where, record, scope };
        }
      } catch (thrown) {
        isEmpty = false;
        yield `${where}: ${(thrown as Error).message}`;
      }
    }
    if (isEmpty) yield `${file}: holds no cases`;
  } catch (thrown) {
    const { message, code, syscall } = thrown as NodeJS.ErrnoException;
    yield `${file}: cannot be read${syscall ? ` (${code})` : `: ${message}`}`;
  }
}

/** The command and `loadCases` both read their files so. */
export function* casesInAll(
  files: readonly string[],
  reading: Reading = {},
): Generator<PlacedCase | string> {
  for (const [i, file] of files.entries()) {
    const isAlone = files.every((other, k) => k === i || basename(other) !== basename(file));
    const repeat = files.indexOf(file) < i ? ` as file ${i + 1}` : "";
    yield* casesIn(file, isAlone ? basename(file) : file + repeat, reading);
  }
}

export function readCases(path: string): { cases: PlacedCase[]; malformed: string[] } {
  const items = [...casesInAll([path])];
  return {
    cases: items.filter((item) => typeof item !== "string"),
    malformed: items.filter((item) => typeof item === "string"),
  };
}

const passes = ({ ratio }: Comparison): boolean => ratio <= 1;

const describe = ({ name, found, wanted, unasked }: Comparison): string =>
  unasked === undefined
    ? `${name} is ${String(found)}, expected ${wanted}`
    : `${name} is ${String(found)}, which the case does not mention: ${unasked}`;

/** @param isStrict - Whether a code that the case does not mention fails it. */
export function runCase({ run, ...rest }: PlacedCase, { isStrict = false } = {}): CaseResult {
  try {
    const all = withMessages(run).value;
    const isCounted = ({ unasked }: Comparison): boolean => isStrict || unasked === undefined;
    const comparisons = all.filter(isCounted);
    return {
      ...rest,
      comparisons,
      checks: comparisons.map((comparison) => ({
        output: comparison.name,
        expected: comparison.wanted,
        got: comparison.found,
        passed: passes(comparison),
      })),
      problems: comparisons.filter((comparison) => !passes(comparison)).map(describe),
      warnings: all.filter((comparison) => !isCounted(comparison)).map(describe),
      worst: Math.max(0, ...comparisons.map(({ ratio }) => ratio)),
    };
  } catch (thrown) {
    const got = causeOf(thrown);
    const checks = [{ output: "call", expected: "to return", got, passed: false }];
    return { ...rest, comparisons: [], checks, problems: [got], warnings: [], worst: Infinity };
  }
}

export const describeFailure = (result: CaseResult): string[] => [
  ...result.problems,
  ...hintsFor(result),
];

/** For a case that failed: what its expressions would mean in Fortran, where that may be the cause. */
export function hintsFor(result: CaseResult): string[] {
  const { record, routine, scope } = result;
  const reading = fortranReadingOf(record);
  if (reading.differences.length === 0) return [];
  const passesSo = casesOf(reading.record, scope)
    .filter((found) => found.routine === routine)
    .every((found) => runCase({ ...result, ...found }).problems.length === 0);
  if (passesSo) return [...reading.differences, "Read as Fortran reads it, the case passes."];
  return reading.looksLikeFortran
    ? [...reading.differences, "Read as Fortran reads it, the case fails too."]
    : [];
}
