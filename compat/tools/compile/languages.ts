// What the generated sources share: the routines with their long names, and C's types for their arguments.

import type { Parameter, Procedure } from "../../shared/signatures/parameters.js";

export type Exports = Readonly<Record<string, unknown>>;

export function longNamesOf(routine: string, exports: Exports): string[] {
  return Object.keys(exports).filter(
    (name) => name !== routine && exports[name] === exports[routine],
  );
}

export const resultOf = ({ isFunction }: Procedure): string => (isFunction ? "double" : "void");

export const isScalarInput = ({ type, intent, length }: Parameter): boolean =>
  intent === "in" && !length && (type === "real" || type === "integer" || type === "boolean");

export const listOf = (items: readonly string[]): string => items.join(", ") || "void";

/** With the macro for 64-bit integers, this links a declaration to the entry that takes those. */
export const labelOf = (symbol: string): string => `NAG_SYMBOL("${symbol}")`;
