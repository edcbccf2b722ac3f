// The exports of the user's module and their fields, by names in any letter case.
import { suggestion } from "../../shared/arguments/nearest.js";
import { tidy } from "./expression.js";
import { UnknownColumns } from "./faults.js";
import type { Names } from "./scope.js";

const IF_NO_PART = "If the column is not part of the case, name it in --ignore.";

/** The fault is that of a column, so it is told once for all the rows that have it. */
export function refuseColumn(column: string, ...sentences: string[]): never {
  const message = `${column}: ${sentences.join(" ")}`;
  throw new UnknownColumns(new Map([[message, message]]));
}

/** The spelling that a holder has for a name. The exact one comes first. */
export function memberNamed(holder: object, given: string, column: string, lack: string): string {
  const [name, known] = [tidy(given), Object.keys(holder)];
  if (known.includes(name)) return name;
  const matches = known.filter((other) => other.toLowerCase() === name.toLowerCase());
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    refuseColumn(
      column,
      `"${name}" may be ${matches.join(" or ")}.`,
      "Write it in the letter case of one.",
    );
  }
  return refuseColumn(column, `${lack} "${name}".`, ...suggestion(name, known));
}

export function exportNamed(exports: Names, given: string, column: string): string {
  if (Object.keys(exports).length === 0) {
    refuseColumn(
      column,
      `no module is given that could export "${given}".`,
      "Name one in --module, or in the option scope of loadCases.",
      IF_NO_PART,
    );
  }
  return memberNamed(exports, given, column, "the module has no export");
}
