import { writeFileSync } from "node:fs";
import { requireWritable } from "../common/files.js";
import { casesInAll, type Reading } from "./case-files.js";
import { JUNIT, JunitReport } from "./junit.js";
import type { CaseOutcome } from "./load-cases.js";
import { counted, printable } from "../common/words.js";
import type { Values } from "./defaults.js";
import { referenceFiles } from "./reference-files.js";
import { type CaseResult, describeFailure, hintsFor, runCase } from "./runner.js";
import { printTable } from "./table.js";

/** Of each routine. If every case has an origin of its own, memory must not grow with them. */
const MOST_ORIGINS = 1000;

/** Of the table's last column. */
const ORIGINS_WIDTH = 80;

interface Row extends Record<"cases" | "passed" | "worst", number> {
  readonly routine: string;
  readonly origins: string[];
}

interface Failure extends Pick<CaseResult, "routine" | "where" | "problems"> {
  readonly hints: readonly string[];
  readonly inputs: Values;
}

/** What `--json` prints. */
interface Report extends Record<"cases" | "passed", number> {
  readonly routines: Row[];
  readonly failures: Failure[];
  readonly malformed: string[];
  /** The entries and files that those messages stand for. */
  unchecked: number;
  /** The lines that may be cases, and were not run. */
  skipped: number;
  /** Of those lines, and of codes that their cases do not mention. */
  readonly warnings: Record<"name" | "text", string>[];
  /** Of every case, and so kept only for JSON. */
  readonly results: (CaseOutcome & { name: string })[];
}

function addTo(report: Report, result: CaseResult): void {
  const { routine, origin, where, problems, record, worst } = result;
  let row = report.routines.find((other) => other.routine === routine);
  if (!row) report.routines.push((row = { routine, cases: 0, passed: 0, worst: 0, origins: [] }));
  for (const tally of [report, row]) {
    tally.cases++;
    if (problems.length === 0) tally.passed++;
  }
  row.worst = Math.max(row.worst, worst);
  if (row.origins.length < MOST_ORIGINS && !row.origins.includes(origin)) row.origins.push(origin);
  for (const text of result.warnings) report.warnings.push({ name: result.name, text });
  if (problems.length === 0) return;
  const inputs = { ...record, expect: undefined };
  report.failures.push({ routine, where, problems, hints: hintsFor(result), inputs });
}

function listOrigins(origins: readonly string[]): string {
  const whole = origins.join(", ");
  if (whole.length <= ORIGINS_WIDTH) return whole;
  const count = `${origins.length}${origins.length < MOST_ORIGINS ? "" : " or more"} in all`;
  return `${whole.slice(0, ORIGINS_WIDTH - count.length - 4)}… (${count})`;
}

function printReport(report: Report): void {
  const { routines, failures, malformed, warnings, skipped, cases, passed } = report;
  if (cases > 0) {
    printTable([
      ["routine", "cases", "passed", "worst error / bound", "origin of the values"],
      ...routines.map((row) => [
        row.routine,
        row.cases,
        row.passed,
        row.worst.toPrecision(2),
        printable(listOrigins(row.origins)),
      ]),
    ]);
  }
  for (const { routine, where, problems, hints, inputs } of failures) {
    const lines = [
      `FAILED ${routine} (${where})`,
      ...problems,
      `inputs: ${JSON.stringify(inputs)}`,
      ...hints,
    ];
    console.log(`\n${lines.map(printable).join("\n  ")}`);
  }
  for (const { name, text } of warnings) {
    console.log(`\nWARNING ${printable(name)}\n  ${printable(text)}`);
  }
  if (warnings.length > skipped) {
    console.log(
      `\n${counted(warnings.length - skipped, "call")} ended with a code that is not expected. Give it in a column ifail or code. Under --strict such a case fails.`,
    );
  }
  if (skipped > 0) {
    console.log(
      `\nThe count below leaves out ${counted(skipped, "line")} that may be meant as a case. Under --strict such a line fails.`,
    );
  }
  for (const message of malformed) console.error(`MALFORMED ${printable(message)}`);
  if (malformed.length === 0) console.log(`\n${passed} of ${cases} cases passed.`);
  else {
    console.log(
      `\nIncomplete: ${report.unchecked} malformed and not checked, ${cases - passed} failed, ${passed} right.`,
    );
  }
}

/** JSON leaves some characters that steer a terminal as they are. */
const escapeControls = (json: string): string =>
  json.replace(/[^\n -~]/g, (letter) =>
    printable(letter) === letter
      ? letter
      : `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** JSON has no NaN or infinity. */
const withWords = (key: string, value: unknown): unknown =>
  key === "got" && typeof value === "number" && !Number.isFinite(value) ? String(value) : value;

interface Settings extends Reading {
  readonly asJson: boolean;
  readonly isStrict: boolean;
  readonly junit: string | undefined;
}

/** Runs the files, or the package's own. The status is 1 if a case fails, and 2 if a file is at fault. */
export function verifyFiles(paths: readonly string[], settings: Settings): number {
  const { asJson, junit } = settings;
  if (junit) requireWritable(junit, JUNIT);
  const xml = junit ? new JunitReport() : undefined;
  const report: Report = {
    cases: 0,
    passed: 0,
    routines: [],
    failures: [],
    malformed: [],
    unchecked: 0,
    skipped: 0,
    warnings: [],
    results: [],
  };
  for (const item of casesInAll(paths.length > 0 ? paths : referenceFiles(), settings)) {
    if (!("run" in item)) {
      report.malformed.push(item.message);
      report.unchecked += item.unchecked;
      xml?.addMalformed(item.message);
      continue;
    }
    if (item.doubt && !settings.isStrict) {
      report.skipped++;
      report.warnings.push({ name: item.name, text: item.doubt });
      xml?.addSkipped(item, item.doubt);
      continue;
    }
    const result = runCase(item, settings);
    const { name, problems, checks, warnings } = result;
    const passed = problems.length === 0;
    addTo(report, result);
    if (asJson) report.results.push({ name, passed, checks });
    xml?.addCase(result, passed ? [] : describeFailure(result), warnings);
  }
  if (junit && xml) writeFileSync(junit, xml.text);
  report.routines.sort((one, other) => (one.routine < other.routine ? -1 : 1));
  for (const { origins } of report.routines) origins.sort();
  if (asJson) console.log(escapeControls(JSON.stringify(report, withWords, 2)));
  else printReport(report);
  return report.malformed.length > 0 ? 2 : Number(report.failures.length > 0);
}
