// The statement of a source file to which a line belongs.

import { attempt } from "../common/attempt.js";
import { decoded } from "../common/encodings.js";
import { FORTRAN_FILE } from "../fortran/source-form.js";
import { layoutOf, statementsOf } from "../fortran/statements.js";
import { builtin } from "./builtins.js";

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A longer statement is cut. A call of the longest routine fits. */
const LONGEST_STATEMENT = 400;

function inFortran(
  { file, line }: Place,
  lines: readonly string[],
): { line: number; written: readonly string[] } | undefined {
  const source = { file, lines: () => lines };
  for (const { starts, written } of statementsOf(source, layoutOf(source))) {
    const [[, first], [, last]] = [starts[0], starts[starts.length - 1]];
    if (last >= line) return first <= line ? { line: first, written } : undefined;
  }
  return undefined;
}

/** A browser has no files. */
function linesOf(file: string): string[] {
  const bytes = builtin("fs")?.readFileSync(file);
  return bytes ? [...decoded(() => [bytes])()] : [];
}

/** Its first line, and its text on one line. The text is empty where the file cannot be read. */
export function statementAt(place: Place): { line: number; text: string } {
  // The source may not be where it was, or be no text.
  const lines = (place.line > 0 && attempt(() => linesOf(place.file))) || [];
  const found = FORTRAN_FILE.test(place.file) ? inFortran(place, lines) : undefined;
  const { line, written } = found ?? {
    line: place.line,
    written: lines.slice(place.line - 1, place.line),
  };
  const text = written.map((piece) => piece.trim()).join(" ");
  return {
    line,
    text: text.length > LONGEST_STATEMENT ? `${text.slice(0, LONGEST_STATEMENT)}…` : text,
  };
}
