// The examples of NAG's manual, with our values beside the printed ones.
import type { FortranName } from "../../shared/families/names.js";
import { Refusal } from "../common/refusal.js";
import type { Values } from "./defaults.js";
import { referenceFile } from "./reference-files.js";
import { type CaseResult, readCases, runCase } from "./runner.js";
import { printTable } from "./table.js";

const SHOWN: readonly FortranName[] = [
  "d01atf",
  "d01rmf",
  "d01apf",
  "d01uaf",
  "d01gcf",
  "d01gdf",
  "d01jaf",
];

/** Why an example that passes may not have NAG's digits. */
const REASONS: Record<string, string> = {
  d01jaf:
    "NAG's mesh is unpublished. Ours meets the tolerance on the exact value, with fewer points.",
  d01gcf: "err comes from random shifts, which are not NAG's. It agrees in size.",
  d01gdf: "The same.",
};
const NOISE = "An error estimate at the level of rounding agrees only in size.";

function label(record: Values): string {
  return ["key", "n", "ndim"]
    .flatMap((name) => (name in record ? `${name} ${String(record[name])}` : []))
    .join(", ");
}

function printRoutine(name: string, results: readonly CaseResult[]): void {
  console.log(`\n${name}`);
  printTable([
    ["  integrand", "case", "output", "quadrature-d01", "NAG printed", ""],
    ...results.flatMap(({ record, comparisons }) =>
      comparisons
        .filter(({ name: output, ratio }) => output !== "ifail" || ratio > 1 || name !== "d01uaf")
        .map(({ name: output, found, wanted, ratio, only }, i) => [
          i === 0 ? `  ${String(record.f)}` : "",
          i === 0 ? label(record) : "",
          output,
          Number.isInteger(found) ? String(found) : Number(found).toPrecision(8),
          wanted,
          ratio > 1 ? "DIFFERS" : only ? "see below" : "same",
        ]),
    ),
  ]);
}

/** Returns the exit status. */
export function showExamples(): number {
  const { cases, malformed } = readCases(referenceFile("printed.jsonl"));
  if (malformed.length > 0) {
    throw new Refusal(`the examples cannot be read, so none was checked.\n${malformed[0]}`);
  }
  const results = SHOWN.flatMap((name) => cases.filter(({ routine }) => routine === name)).map(
    (found) => runCase(found),
  );
  for (const name of SHOWN) {
    printRoutine(
      name,
      results.filter(({ routine }) => routine === name),
    );
  }
  const passing = results.filter(({ problems }) => problems.length === 0);
  const inexact = passing.filter(({ comparisons }) => comparisons.some(({ only }) => only));
  console.log(
    `\n${passing.length - inexact.length} of ${results.length} examples match NAG's printed results digit for digit. The others:`,
  );
  for (const name of new Set(inexact.map(({ routine }) => routine))) {
    console.log(
      `  ${inexact.filter(({ routine }) => routine === name).length} of ${name}: ${REASONS[name] ?? NOISE}`,
    );
  }
  if (passing.length < results.length) {
    console.log(`  ${results.length - passing.length} are wrong.`);
  }
  return Number(passing.length < results.length);
}
