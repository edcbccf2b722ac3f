import type { Values } from "./defaults.js";
import { type CaseResult, readCases, referenceFiles, runCase } from "./runner.js";
import { printTable } from "./table.js";

interface Row extends Record<"cases" | "passed" | "worst", number> {
  readonly routine: string;
  readonly origins: readonly string[];
}

/** What `--json` prints. */
interface Report extends Record<"cases" | "passed", number> {
  readonly routines: readonly Row[];
  readonly failures: readonly (Pick<CaseResult, "routine" | "where" | "problems"> & {
    inputs: Values;
  })[];
  readonly malformed: readonly string[];
}

function summarise(results: readonly CaseResult[]): Row[] {
  return [...new Set(results.map(({ routine }) => routine))].sort().map((routine) => {
    const own = results.filter((result) => result.routine === routine);
    return {
      routine,
      cases: own.length,
      passed: own.filter(({ problems }) => problems.length === 0).length,
      worst: own.reduce((most, { worst }) => Math.max(most, worst), 0),
      origins: [...new Set(own.map(({ origin }) => origin))].sort(),
    };
  });
}

function printReport({ routines, failures, malformed, cases, passed }: Report): void {
  if (cases > 0) {
    printTable([
      ["routine", "cases", "passed", "worst error / bound", "origin of the values"],
      ...routines.map((row) => [
        row.routine,
        row.cases,
        row.passed,
        row.worst.toPrecision(2),
        row.origins.join(", "),
      ]),
    ]);
  }
  for (const { routine, where, problems, inputs } of failures) {
    console.log(
      `\nFAILED ${routine} (${where})\n  ${[...problems, `inputs: ${JSON.stringify(inputs)}`].join("\n  ")}`,
    );
  }
  for (const message of malformed) console.error(`MALFORMED ${message}`);
  if (malformed.length === 0) console.log(`\n${passed} of ${cases} cases passed.`);
  else {
    console.log(
      `\nIncomplete: ${malformed.length} malformed and not checked, ${cases - passed} failed, ${passed} right.`,
    );
  }
}

/** Runs the files, or the package's own. The status is 1 if a case fails, and 2 if a file is at fault. */
export function verifyFiles(paths: readonly string[], asJson: boolean): number {
  const files = (paths.length > 0 ? paths : referenceFiles()).map(readCases);
  const malformed = files.flatMap((file) => file.malformed);
  const results = files.flatMap((file) => file.cases).map(runCase);
  const failures = results
    .filter(({ problems }) => problems.length > 0)
    .map(({ routine, where, problems, record }) => ({
      routine,
      where,
      problems,
      inputs: { ...record, expect: undefined },
    }));
  const report = {
    cases: results.length,
    passed: results.length - failures.length,
    routines: summarise(results),
    failures,
    malformed,
  };
  if (asJson) console.log(JSON.stringify(report, null, 2));
  else printReport(report);
  return malformed.length > 0 ? 2 : Number(failures.length > 0);
}
