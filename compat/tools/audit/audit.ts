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
  /**
   * The call sites at which some calls got a verdict and others could not be checked, each with the reason.
   * `audit` always sets it. It is optional so that a report which a test builds by hand need not have it.
   */
  readonly incompleteSites?: readonly UncheckedSite[];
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
  const { calls, checked, unsampled, extraEvaluations, siteReports, gaps } = ledger;
  const counts = { calls, checked, extraEvaluations };
  const tally = { ...counts, unsampled, siteReports, gaps };
  const sitesWhere = (hasVerdict: boolean): UncheckedSite[] =>
    gaps
      .filter((gap) => gap.hasVerdict === hasVerdict)
      .map(({ routine, site, callers, reason }) => ({ routine, site, callers, reason }));
  return {
    value,
    ...counts,
    findings: siteReports.map(({ finding }) => finding),
    uncheckedSites: sitesWhere(false),
    incompleteSites: sitesWhere(true),
    toString: () => textOf(tally, remarks),
    toHtml: () => htmlOf(tally, remarks),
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
