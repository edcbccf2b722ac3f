/**
 * A team's own reference values, as cases for its own test runner.
 *
 * @packageDocumentation
 * @module quadrature-d01/verify
 */
export { loadCases } from "./load-cases.js";
export type { CaseOutcome, Check, LoadOptions, ReferenceCase } from "./load-cases.js";
