// What spreadsheets and programs put in a cell in place of a number, each with its cause and remedy.
import { tidy } from "./expression.js";

export const SPREADSHEET_ERROR = /^(#(N\/A|NV|DIV\/0!|[A-Z]+[!?])|Err:\d+)$/;

const BAD_CELLS: readonly (readonly [RegExp, string])[] = [
  [SPREADSHEET_ERROR, "an error of the spreadsheet's formula. Correct the formula"],
  [/^(#{2,}|\*{2,})$/, "a number that was too wide for its field. Print it again in a wider field"],
  [
    /^(n\/?a|n\.a\.|none|null|nil|tbd|[-—?]+)$/i,
    "a mark for no value. Give a number, or leave it empty",
  ],
  [
    /^[-+]?(inf|infinity|∞)$/i,
    "which is infinite. Give a finite number; an infinite range is for d01amf",
  ],
  [/^[-+]?nan$/i, "which is not a number. Give a number, or leave it empty"],
];

/** Throws if a field holds one of them. */
export function refuseBadCell(name: string, cell: unknown): void {
  const cause = typeof cell === "string" && BAD_CELLS.find(([form]) => form.test(tidy(cell)))?.[1];
  if (cause) throw new Error(`${name} holds "${cell}", ${cause}`);
}

/** What was thrown, in words. An unknown name is told as the author of an expression would see it. */
export function causeOf(thrown: unknown): string {
  const [, unknown] = /^ReferenceError: (\S+) is not defined$/.exec(String(thrown)) ?? [];
  if (unknown) return `"${unknown}" is not a known variable, constant or function`;
  return thrown instanceof Error && thrown.name === "Error" ? thrown.message : String(thrown);
}
