import { reportOf } from "../audit/audit.js";
import { joinLedgers } from "../audit/logged-ledger.js";
import { requireWritable, writePage } from "../common/files.js";
import { remarksOnLate } from "./options.js";
import { invocationOf } from "./programs.js";
import { describeTermination } from "../watching/termination.js";
import { runWatched, temporaryFolder } from "./watched-run.js";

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
  const { html } = options;
  const [program, ...words] = options.operands;
  if (html !== undefined) requireWritable(html);
  const folder = temporaryFolder();
  const termination = await runWatched(
    [...invocationOf(program), ...words],
    { task: "audit", folder },
    "inherit",
  );

  const { ledger, interrupted } = joinLedgers(folder);
  const remarks = interrupted.map(
    (call) => `The program ended while the audit was evaluating the integrand of ${call}.`,
  );
  if (termination.status !== 0) {
    const isSuspect = ledger.extraEvaluations > 0 && !termination.signal;
    remarks.push(
      `The program ${describeTermination(termination)}.${isSuspect ? " If it does not without the audit, an integrand may have seen the extra evaluations, or they may have taken the program past a time limit." : ""}`,
    );
  }
  const report = reportOf(ledger, undefined, [...remarks, ...remarksOnLate(options.lateOptions)]);
  console.error(options.json ? JSON.stringify(report, null, 2) : report.toString());
  if (html !== undefined) writePage(html, report.toHtml());

  const { findings, checked } = report;
  const fails = options.strict
    ? findings.length > 0 || checked === 0
    : findings.some(({ verdict }) => verdict === "wrong");
  return termination.status || Number(fails);
}
