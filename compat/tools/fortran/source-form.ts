// The endings of Fortran's files, and the form of their lines.

export type Form = "fixed" | "free";

const FIXED_ENDINGS = "f|for|ftn|fpp|f77";
const FREE_ENDINGS = String.raw`f[9012]\d`;
const endingIn = (endings: string): RegExp => new RegExp(`\\.(?:${endings})$`, "i");

const [FIXED_FILE, FREE_FILE] = [FIXED_ENDINGS, FREE_ENDINGS].map(endingIn);
export const FORTRAN_FILE = endingIn(`${FIXED_ENDINGS}|${FREE_ENDINGS}`);
/** Such a file is only included, and has the form of the file that includes it. */
export const INCLUDED_FILE = endingIn("inc|fi|fh");

export const [LABEL_COLUMNS, LAST_COLUMN] = [6, 72];

/** What a compiler takes without a flag. */
export const formByName = (path: string): Form => (FIXED_FILE.test(path) ? "fixed" : "free");

/** A compiler runs the preprocessor on these without a flag. */
export const isPreprocessed = (path: string): boolean => /\.(?:F[A-Z\d]*|fpp)$/.test(path);

const CODE_IN_LABEL_COLUMNS =
  /^(?: {0,4}(?:program|subroutine|function|module|use|implicit|integer|real|double ?precision|end|if)\b| {1,4}call\b)/i;
const CONTINUED_FREELY = /^[ \t]+[a-z][^!'"]*&$/i;
const FIXED_LINE = /^(?:[ \d]{5}[ \S]\s*\S|[c*]\s|\t)/i;

/**
 * Flags can change the form, so a file of fixed form by its name is free if its code begins in the label's columns.
 *
 * @param lines - Those that are compiled.
 */
export function formOf(path: string, lines: Iterable<{ readonly text: string }>): Form {
  if (FREE_FILE.test(path)) return "free";
  // An included file has no form by its name. Without a line of fixed form, a CALL in column 1 is meant as one.
  let isFixed = FIXED_FILE.test(path);
  for (const { text } of lines) {
    if (CODE_IN_LABEL_COLUMNS.test(text)) return "free";
    if (CONTINUED_FREELY.test(text) && text.length < LAST_COLUMN) return "free";
    isFixed ||= FIXED_LINE.test(text);
  }
  return isFixed ? "fixed" : "free";
}
