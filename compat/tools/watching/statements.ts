// The statement of a source file to which a line belongs.

import { builtin } from "./builtins.js";

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A longer statement is cut. A call of the longest routine fits. */
const LONGEST_STATEMENT = 400;

const FIXED_FORM = /\.(f|for|ftn|fpp|f77)$/i;
const FREE_FORM = /\.f(90|95|03|08|18)$/i;
export const FORTRAN_FILE = new RegExp(`${FIXED_FORM.source}|${FREE_FORM.source}`, "i");
const FIXED_CONTINUATION = /^( {5}[^ 0\t]| *\t[1-9])/;
/** Beyond this column, fixed form has sequence numbers. */
const SEQUENCE_FIELD = /(?<=^.{72})\w{0,4}\d{4,8}\s*$/;

const withoutComment = (text: string): string =>
  /^(?:[^!'"]|'[^']*'?|"[^"]*"?)*/.exec(text)?.[0].trimEnd() ?? "";

interface Form {
  readonly isComment: (text: string) => boolean;
  /** Whether a line goes on from the line of code before it. */
  readonly continues: (text: string, before: string) => boolean;
  readonly codeOf: (text: string) => string;
}

const FREE: Form = {
  isComment: (text) => /^\s*(!|#|$)/.test(text),
  continues: (_, before) => withoutComment(before).endsWith("&"),
  codeOf: (text) => withoutComment(text).replace(/^\s*&|&$/g, ""),
};

/** Files with these endings are also compiled as free form. */
const FIXED: Form = {
  isComment: (text) =>
    /^([*]|c(?!all\s+\w+\s*\())/i.test(text) ||
    (FREE.isComment(text) && !text.startsWith("     !")),
  continues: (text, before) => FIXED_CONTINUATION.test(text) || FREE.continues(text, before),
  codeOf: (text) => FREE.codeOf(text.replace(SEQUENCE_FIELD, "").replace(FIXED_CONTINUATION, "")),
};

/** The indices of the lines of the statement. */
function extentOf(lines: readonly string[], index: number, form: Form): number[] {
  const neighbour = (from: number, step: number): number | undefined => {
    let at = from + step;
    while (at >= 0 && at < lines.length && form.isComment(lines[at])) at += step;
    return at >= 0 && at < lines.length ? at : undefined;
  };
  const extent = [index];
  for (
    let at;
    (at = neighbour(extent[0], -1)) !== undefined && form.continues(lines[extent[0]], lines[at]);
  ) {
    extent.unshift(at);
  }
  for (
    let last = index, at;
    (at = neighbour(last, 1)) !== undefined && form.continues(lines[at], lines[last]);
  ) {
    extent.push((last = at));
  }
  return extent;
}

/** Its first line, and its text on one line. The text is empty where the file cannot be read. */
export function statementAt({ file, line }: Place): { line: number; text: string } {
  let lines: string[] = [];
  try {
    if (line > 0) lines = builtin("fs")?.readFileSync(file, "utf8").split(/\r?\n/) ?? [];
  } catch {
    // The source is not where it was.
  }
  if (line < 1 || line > lines.length) return { line, text: "" };
  const form = FIXED_FORM.test(file) ? FIXED : FREE_FORM.test(file) ? FREE : undefined;
  const extent = form ? extentOf(lines, line - 1, form) : [line - 1];
  const text = extent
    .map((index) => (form ? form.codeOf(lines[index]) : lines[index]).trim())
    .join(" ");
  return {
    line: extent[0] + 1,
    text: text.length > LONGEST_STATEMENT ? `${text.slice(0, LONGEST_STATEMENT)}…` : text,
  };
}
