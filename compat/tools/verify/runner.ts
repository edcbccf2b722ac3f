// Runs a case, and says what is amiss with it.
import { withMessages } from "quadrature-d01";
import { causeOf } from "./bad-cells.js";
import { casesInAll, casesOf, type PlacedCase } from "./case-files.js";
import { type Comparison, passes } from "./comparisons.js";
import { fortranReadingOf } from "./fortran-meaning.js";
import type { Check } from "./load-cases.js";

export interface CaseResult extends Omit<PlacedCase, "run"> {
  readonly comparisons: readonly Comparison[];
  readonly checks: readonly Check[];
  /** The largest error, as a share of its bound. */
  readonly worst: number;
  readonly problems: readonly string[];
  /** Of a code that the case does not mention, where that does not fail it. */
  readonly warnings: readonly string[];
  /** What the call threw. */
  readonly cause?: unknown;
}

export function readCases(path: string): { cases: PlacedCase[]; malformed: string[] } {
  const items = [...casesInAll([path])];
  return {
    cases: items.filter((item) => "run" in item),
    malformed: items.flatMap((item) => ("run" in item ? [] : item.message)),
  };
}

const describe = ({ name, found, wanted, isUnasked, message }: Comparison): string =>
  isUnasked
    ? `${name} is ${String(found)}, which the case does not mention: ${String(message)}`
    : `${name} is ${String(found)}, expected ${wanted}`;

/** What is amiss, and then what the call said, unless that has been told. */
function problemsOf(failed: readonly Comparison[]): string[] {
  const messages = failed.some(({ isUnasked }) => isUnasked)
    ? []
    : failed.flatMap(({ message }) => (message ? `The call said: ${message}` : []));
  return [...failed.map(describe), ...new Set(messages)];
}

function unfinished(found: PlacedCase, output: string, expected: string, got: string): CaseResult {
  const checks = [{ output, expected, got, passed: false }];
  return { ...found, comparisons: [], checks, problems: [got], warnings: [], worst: Infinity };
}

/** @param isStrict - Whether a code that the case does not mention fails it. */
export function runCase(found: PlacedCase, { isStrict = false } = {}): CaseResult {
  const { run, doubt } = found;
  if (doubt) return unfinished(found, "line", "a case or a comment", doubt);
  try {
    const all = withMessages(run).value;
    const isCounted = ({ isUnasked }: Comparison): boolean => isStrict || !isUnasked;
    const comparisons = all.filter(isCounted);
    return {
      ...found,
      comparisons,
      checks: comparisons.map((comparison) => ({
        output: comparison.name,
        expected: comparison.wanted,
        got: comparison.found,
        passed: passes(comparison),
      })),
      problems: problemsOf(comparisons.filter((comparison) => !passes(comparison))),
      warnings: all.filter((comparison) => !isCounted(comparison)).map(describe),
      worst: Math.max(0, ...comparisons.map(({ ratio }) => ratio)),
    };
  } catch (thrown) {
    return { ...unfinished(found, "call", "to return", causeOf(thrown)), cause: thrown };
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
  const run = (): Comparison[] =>
    casesOf(reading.record, scope).flatMap((found) =>
      found.routine === routine ? found.run() : [],
    );
  const passesSo = runCase({ ...result, run }).problems.length === 0;
  if (passesSo) return [...reading.differences, "Read as Fortran reads it, the case passes."];
  return reading.looksLikeFortran
    ? [...reading.differences, "Read as Fortran reads it, the case fails too."]
    : [];
}
