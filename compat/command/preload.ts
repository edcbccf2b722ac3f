// Node loads this before the program that `quadrature-d01 audit` runs.
import { writeFileSync, writeSync } from "node:fs";
import { reportOf } from "../audit/audit.js";
import { startAudit, stopAudit } from "../audit/observer.js";
import { type AuditSettings, SETTINGS_VARIABLE } from "./audit-settings.js";

const STANDARD_ERROR = 2;

/** The event loop has ended, so a stream would never drain. */
function printNow(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(STANDARD_ERROR, rest));
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}

function auditUntilExit({ asJson, html }: AuditSettings): void {
  const ledger = startAudit();
  const emit = process.emit.bind(process) as (event: string, ...values: unknown[]) => boolean;
  // The report comes after the program's own exit listeners, which may integrate or set the status.
  process.emit = ((event: string, ...values: unknown[]) => {
    const hadListeners = emit(event, ...values);
    if (event !== "exit") return hadListeners;
    stopAudit(ledger);
    const report = reportOf(ledger, undefined);
    printNow(`${asJson ? JSON.stringify(report, null, 2) : report.toString()}\n`);
    if (html !== undefined) writeFileSync(html, report.toHtml());
    if (
      !Number(process.exitCode) &&
      !values[0] &&
      report.findings.some(({ verdict }) => verdict === "wrong")
    ) {
      process.exitCode = 1;
    }
    return hadListeners;
  }) as typeof process.emit;
}

const settings = process.env[SETTINGS_VARIABLE];

// The threads and the processes that the program starts inherit this file, but not the audit.
Reflect.deleteProperty(process.env, SETTINGS_VARIABLE);
if (settings) auditUntilExit(JSON.parse(settings) as AuditSettings);
