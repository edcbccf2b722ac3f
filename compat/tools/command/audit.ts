import { reportOf } from "../audit/audit.js";
import { joinLedgers } from "../audit/logged-ledger.js";
import { requireWritable, writePage } from "../common/files.js";
import type { Options } from "./options.js";
import { invocationOf } from "./programs.js";
import { describeTermination } from "../watching/termination.js";
import { runWatched, temporaryFolder } from "./watched-run.js";

/** Returns the exit status. */
export async function auditCommand({
  flags,
  values,
  operands: [program, ...words],
}: Options): Promise<number> {
  const html = values.get("--html");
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
  const report = reportOf(ledger, undefined, remarks);
  console.error(flags.has("--json") ? JSON.stringify(report, null, 2) : report.toString());
  if (html !== undefined) writePage(html, report.toHtml());

  const { findings, checked } = report;
  const fails = flags.has("--strict")
    ? findings.length > 0 || checked === 0
    : findings.some(({ verdict }) => verdict === "wrong");
  return termination.status || Number(fails);
}
