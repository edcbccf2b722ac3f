import { mistake } from "../../shared/arguments/checks.js";
import { htmlOf } from "./html.js";
import { type Finding, Ledger, type UncheckedSite } from "./ledger.js";
import { startAudit } from "./observer.js";
import { textOf } from "./text.js";

/**
 * What an audit has found. `String(report)` gives it as text.
 *
 * @public
 */
export interface AuditReport<Value> {
  /** What the program returned. */
  readonly value: Value;
  /** The integrations that the program made. */
  readonly calls: number;
  /** How many of them got a second opinion that reached a verdict. */
  readonly checked: number;
  /** One for each call site and verdict, worst first. Empty when all is well. */
  readonly findings: readonly Finding[];
  /** The call sites at which no second opinion reached a verdict, each with the reason. */
  readonly uncheckedSites: readonly UncheckedSite[];
  /** The report as text. */
  toString(): string;
  /** The report as one page that needs no network, with plots of the findings in one dimension. */
  toHtml(): string;
}

/** @param remarks - What else the summary should say. */
export function reportOf<Value>(
  ledger: Ledger,
  value: Value,
  remarks: readonly string[] = [],
): AuditReport<Value> {
  const { calls, checked, extraEvaluations, exhibits, gaps } = ledger;
  const counts = { calls, checked, extraEvaluations };
  return {
    value,
    ...counts,
    findings: exhibits.map(({ finding }) => finding),
    uncheckedSites: gaps
      .filter(({ hasVerdict }) => !hasVerdict)
      .map(({ routine, site, callers, reason }) => ({ routine, site, callers, reason })),
    toString: () => textOf({ ...counts, exhibits, gaps }, remarks),
    toHtml: () => htmlOf({ ...counts, exhibits, gaps }, remarks),
  };
}

/**
 * Runs a program, and gets a second opinion on the integrals that it computes in any of the three
 * interfaces. Its results, codes and workspaces are the same as without the audit.
 *
 * Each check evaluates the integrand some thousands of times more, and an integrand with side effects
 * sees that. Every call on this thread is audited until the program has ended, whoever makes it.
 *
 * @param program - The ported program, unchanged. It may be async.
 * @returns The report. It rejects with the program's exception, if there is one.
 * @example
 * {@includeCode audit.ts}
 * @public
 */
export async function audit<Value>(program: () => Value): Promise<AuditReport<Awaited<Value>>> {
  if (typeof program !== "function") {
    throw new TypeError(
      mistake("audit", "program", "a function", program, "Write audit(() => main())."),
    );
  }
  const ledger = new Ledger();
  const stop = startAudit(ledger);
  try {
    return reportOf(ledger, await program());
  } finally {
    stop();
  }
}
