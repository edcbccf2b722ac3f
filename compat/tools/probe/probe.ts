// The command `probe`: writes the program, or holds its output against this library.
import { Misuse } from "../common/refusal.js";
import { counted, printable } from "../common/words.js";
import { FORTRAN } from "../verify/signatures.js";
import { exitChecks, ordinaryChecks } from "./agreements.js";
import { type Fact, unverifiedFacts } from "./facts.js";
import { predict } from "./prediction.js";
import { probeProgram, routinesOf } from "./program.js";
import type { Answer } from "../../shared/families/readings.js";
import type { Check } from "./questions.js";
import { readRun, type Run } from "./run-file.js";

interface Difference {
  readonly call: string;
  readonly quantity: string;
  readonly ours: readonly number[];
  readonly theirs: readonly number[];
}

interface Finding {
  readonly routine: string;
  readonly fact: string;
  readonly verdict: "confirmed" | "contradicted" | "not asked";
  /** Of its checks, how many there are and how many the run settled. */
  readonly checks: number;
  readonly settled: number;
  readonly differences: readonly Difference[];
  readonly reason?: string;
}

const ORDINARY = "An ordinary call agrees as closely as the routine's page claims.";
const EXITS = "The documented codes.";

/** Ordinary calls come first and input errors last, since those are the likeliest to end a run. */
function allFacts(): Fact[] {
  const routines = Object.keys(FORTRAN).sort();
  const unverified = unverifiedFacts();
  const isOfCodes = (fact: Fact): boolean => fact.isOfCodes ?? false;
  const documented = routines.filter(
    (routine) =>
      !unverified.some(
        (fact) => fact.routine === routine && isOfCodes(fact) && fact.checks.length > 0,
      ),
  );
  return [
    ...routines.map((routine) => ({ routine, text: ORDINARY, checks: ordinaryChecks(routine) })),
    ...unverified.filter((fact) => !isOfCodes(fact)),
    ...unverified.filter(isOfCodes),
    ...documented
      .map((routine) => ({ routine, text: EXITS, checks: exitChecks(routine) }))
      .filter(({ checks }) => checks.length > 0),
  ];
}

export function writeProbe(without: readonly string[]): number {
  const stranger = without.find((routine) => !Object.hasOwn(FORTRAN, routine));
  if (stranger !== undefined) {
    throw new Misuse(`--without takes Fortran routines, such as d01baf, but got "${stranger}".`);
  }
  console.log(
    probeProgram(
      allFacts().flatMap(({ checks }) => checks),
      without,
    ),
  );
  return 0;
}

const callOf = ({ question, changes }: Check): string =>
  `${question.routine}${changes && ` with ${changes}`}`;

function judge(check: Check, run: Run): Difference | "agrees" | "unsettled" {
  const printed = run.answers.get(check.question.id);
  // A call means nothing if the library refused one of its options, unless the options are in question.
  if (!printed || ("refused" in printed && check.question.routine !== "d01zlf")) return "unsettled";
  const answer: Answer = {
    ...Object.fromEntries(check.outputs.map((name) => [name, []])),
    ...printed,
  };
  const prediction = predict(check.question);
  const [ours, theirs] = [check.read(prediction), check.read(answer)];
  const slack = check.slack?.(prediction, answer) ?? 0;
  if (
    ours.length === theirs.length &&
    ours.every((x, i) => x === theirs[i] || (slack < Infinity && Math.abs(x - theirs[i]) <= slack))
  ) {
    return "agrees";
  }
  return check.isBesideThePoint?.(answer)
    ? "unsettled"
    : { call: callOf(check), quantity: check.label, ours, theirs };
}

function whyNotAsked({ checks }: Fact, run: Run): string {
  if (checks.length === 0) return "The probe has no call that settles it.";
  if (checks.some(({ question }) => run.answers.has(question.id))) {
    return "The calls did not end as intended.";
  }
  const isLeftOut = routinesOf(checks[0].question).some((routine) => run.without.includes(routine));
  return isLeftOut ? "The routine was left out." : "The run does not contain its calls.";
}

function findingOn(fact: Fact, run: Run): Finding {
  const results = fact.checks.map((check) => judge(check, run));
  const differences = results.filter((result) => typeof result === "object");
  const settled = results.filter((result) => result !== "unsettled").length;
  const verdict = differences.length > 0 ? "contradicted" : settled > 0 ? "confirmed" : "not asked";
  const reason = settled > 0 ? undefined : whyNotAsked(fact, run);
  return {
    routine: fact.routine,
    fact: fact.text,
    verdict,
    checks: results.length,
    settled,
    differences,
    reason,
  };
}

function linesOf({
  routine,
  fact,
  verdict,
  checks,
  settled,
  differences,
  reason,
}: Finding): string[] {
  const share =
    verdict === "confirmed" && settled < checks
      ? `Only ${settled} of its ${checks} checks were settled.`
      : reason;
  const shown = (numbers: readonly number[], quantity: string): string =>
    quantity === "cvalue"
      ? `"${String.fromCharCode(...numbers)}"`
      : numbers.join(", ") || "nothing";
  return [
    `${(verdict === "contradicted" ? verdict.toUpperCase() : verdict).padEnd(13)} ${routine}: ${fact.replaceAll("`", "")}${share ? ` (${share})` : ""}`,
    ...differences.map(
      ({ call, quantity, ours, theirs }) =>
        `    ${call}: ${quantity} is ${shown(ours, quantity)} here, and ${shown(theirs, quantity)} in the run.`,
    ),
  ];
}

/** Returns the exit status. */
export function reportProbe(path: string, asJson: boolean): number {
  const run = readRun(path);
  const facts = allFacts();
  const findings = facts.map((fact) => findingOn(fact, run));
  const [confirmed, contradicted, notAsked] = ["confirmed", "contradicted", "not asked"].map(
    (verdict) => findings.filter((finding) => finding.verdict === verdict),
  );
  const last = facts
    .flatMap(({ checks }) => checks)
    .find(({ question }) => question.id === run.stoppedIn);
  const stoppedIn = last && callOf(last);
  const isEmpty = confirmed.length + contradicted.length === 0;
  if (asJson) {
    const spell = (_: string, value: unknown): unknown =>
      typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
    console.log(JSON.stringify({ complete: run.isComplete, stoppedIn, findings }, spell, 2));
  } else {
    const lines = [
      ...[...confirmed, ...notAsked, ...contradicted].flatMap(linesOf),
      "",
      `${counted(confirmed.length, "fact")} confirmed, ${contradicted.length} contradicted and ${notAsked.length} not asked. Facts about C and the Toolbox were not checked.`,
      ...(run.isComplete ? [] : ["The run is incomplete."]),
      ...(last
        ? [
            `It stopped in ${stoppedIn}. To get past that, write the program again with --without ${last.question.routine}.`,
          ]
        : []),
    ];
    console.log(lines.map(printable).join("\n"));
  }
  return !run.isComplete || isEmpty ? 2 : contradicted.length > 0 ? 1 : 0;
}
