// `npm run verify`. It exits with 1 if a case fails, and with 2 if a file or an option is at fault.
import { resolve } from "node:path";
import { printTable } from "../support/table.js";
import { readCases, referenceFiles, runCase, summarise } from "./runner.js";

const USAGE =
  "Usage: npm run verify -- [--json] [FILE ...]\nThe format is in reference-data/README.md.";

function printReport({ routines, failures, malformed, cases, passed }) {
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
  console.log(`\n${passed} of ${cases} cases passed.`);
}

function verify(files, asJson) {
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const paths = files.map((file) => resolve(process.env.INIT_CWD ?? ".", file));
  const read = (paths.length > 0 ? paths : referenceFiles()).map(readCases);
  const malformed = read.flatMap((file) => file.malformed);
  const results = read.flatMap((file) => file.cases).map(runCase);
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

const words = process.argv.slice(2);
const files = words.filter((word) => word !== "--json");
if (files.some((word) => word.startsWith("-"))) {
  console.log(USAGE);
  process.exitCode = words.includes("--help") ? 0 : 2;
} else {
  // Without the "--", npm keeps the option and passes it on in the environment.
  process.exitCode = verify(
    files,
    words.includes("--json") || process.env.npm_config_json === "true",
  );
}
