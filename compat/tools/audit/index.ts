/**
 * A second opinion on the integrals that a program computes.
 *
 * @packageDocumentation
 * @module quadrature-d01/audit
 */
export { audit, type AuditReport } from "./audit.js";
export type { Finding, UncheckedSite } from "./ledger.js";
