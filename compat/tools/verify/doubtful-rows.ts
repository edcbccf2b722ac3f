// Lines that a spreadsheet hides as comments, titles or remarks, but that may be meant as cases.
import { COMMENT_MARK, type Row } from "./csv-rows.js";
import type { Doubt } from "./records.js";

/** A misspelt name counts too. */
const LIKE_A_ROUTINE = /^(d01|nag)\w+$/i;

const LIKE_A_NUMBER = /^[-+]?[\d.,]+([ed][-+]?\d+)?$/i;

/** Prose may name a routine too. A case also has so many numbers, or fills this share of the columns. */
const [LEAST_NUMBERS, LEAST_SHARE] = [2, 0.5];

const DOUBTS: Record<NonNullable<Row["hidden"]>, string> = {
  "by a mark":
    "it begins with the mark of a comment. If it is a case, put an apostrophe before that mark.",
  "above the header": "it is above the header. If it is a case, move it below.",
  "in quotes": "it is inside a quoted cell. If it is a case, close the quote on an earlier line.",
};

/** A mark before the routine's own name leaves no doubt, in whichever column that stands. */
export const isCommentedOut = (routine: string): boolean =>
  COMMENT_MARK.test(routine) && LIKE_A_ROUTINE.test(routine.replace(COMMENT_MARK, "").trim());

/** None, unless the line is hidden and has the look of a case. */
export function doubtAbout(
  { cells, line, hidden }: Row,
  routineColumn: number,
  columns: number,
): Doubt[] {
  const routine = cells.at(routineColumn)?.toLowerCase() ?? "";
  if (!hidden || !LIKE_A_ROUTINE.test(routine)) return [];
  const isFilled =
    cells.filter((cell) => LIKE_A_NUMBER.test(cell)).length >= LEAST_NUMBERS ||
    cells.filter(Boolean).length >= LEAST_SHARE * columns;
  const doubt = `This line looks like a case, but was not run: ${DOUBTS[hidden]} If it is not one, write its routine as #${routine}.`;
  return isFilled ? [{ line, routine, doubt }] : [];
}
