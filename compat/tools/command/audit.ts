import { resolve } from "node:path";
import { reportOf } from "../audit/audit.js";
import { joinLedgers } from "../audit/logged-ledger.js";
import { type FileKind, requireWritable, writeReport } from "../common/files.js";
import { Misuse } from "../common/refusal.js";
import { remarksOnLate } from "./options.js";
import { invocationOf } from "./programs.js";
import { describeTermination } from "../watching/termination.js";
import { runWatched, temporaryFolder } from "./watched-run.js";

const REPORT: FileKind = {
  option: "--report",
  noun: "a report of the audit",
  recognises: (start) =>
    /^(Audit: (\d+ calls?, \d+ checked|the program made no)|\{\s+"calls": \d+,\s+"checked": \d+,\s+"extraEvaluations")/.test(
      start,
    ),
};

interface AuditOptions {
  readonly json: boolean;
  readonly strict: boolean;
  readonly html: string | undefined;
  readonly report: string | undefined;
  readonly operands: readonly string[];
  readonly lateOptions: readonly string[];
}

/** Returns the exit status. */
export async function auditCommand(options: AuditOptions): Promise<number> {
  const { html, report: path } = options;
  const [program, ...words] = options.operands;
  if (html !== undefined) requireWritable(html);
  if (path !== undefined) requireWritable(path, REPORT);
  if (html && path && resolve(html) === resolve(path)) {
    throw new Misuse("--html and --report need a file each.");
  }
  const folder = temporaryFolder();
  const termination = await runWatched(
    [...invocationOf(program), ...words],
    { task: "audit", folder },
    "inherit",
  );

  const { ledger, interrupted } = joinLedgers(folder);
  const remarks = interrupted.map(
    (call) =>
      `The program ended while the audit was evaluating the integrand of ${call}. The evaluations of that check are not counted.`,
  );
  if (termination.status !== 0) {
    const isSuspect =
      (ledger.extraEvaluations > 0 || interrupted.length > 0) && !termination.signal;
    remarks.push(
      `The program ${describeTermination(termination)}.${isSuspect ? " If it does not without the audit, an integrand may have seen the extra evaluations, or they may have taken the program past a time limit." : ""}`,
    );
  }
  remarks.push(...remarksOnLate(options.lateOptions));
  const report = reportOf(ledger, undefined, remarks);
  const text = options.json ? JSON.stringify({ ...report, remarks }, null, 2) : report.toString();
  if (path === undefined) console.error(text);
  else writeReport(path, `${text}\n`, REPORT);
  if (html !== undefined) writeReport(html, report.toHtml());

  const { findings, checked } = report;
  const fails = options.strict
    ? findings.length > 0 || checked === 0
    : findings.some(({ verdict }) => verdict === "wrong");
  return termination.status || Number(fails);
}
