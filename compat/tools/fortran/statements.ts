// From the lines of a Fortran source to its statements.

import { Joiner, NO_COMMENTS, type Piece, type Statement } from "./joiner.js";
import { type Line, Preprocessor, type PreprocessorOptions, type Source } from "./preprocessor.js";
import { type Form, formOf, LABEL_COLUMNS, LAST_COLUMN } from "./source-form.js";

export interface Layout {
  readonly form: Form;
  /** Of fixed form, where the compiler's flags are known. */
  readonly lastColumn?: number;
}

export interface StatementOptions extends Layout, PreprocessorOptions {
  /** Whether a line of free form that begins a statement need not be read. */
  readonly skips?: (line: string) => boolean;
  /** Whether all is kept that a translation needs: the lines of comment, and each declaration. */
  readonly keepsAll?: boolean;
}

interface FixedPiece extends Piece {
  /** What stands beyond the last column. */
  readonly excess: string;
}

/** A line for OpenMP or for debugging is code only under a flag, and so stands in a branch of its own. */
const UNDER_A_FLAG = "flag/";
const FIXED_UNDER_A_FLAG = /^[c*!]\$(?=[ \d]{3}|\t)|^d(?=[ \d]{4}|\t)/i;
/** Cards were numbered so, beyond the last column. */
const SEQUENCE_NUMBER = /^\s*(?:\w+\s*)?$/;

export const layoutOf = (source: Source): Layout => ({
  form: formOf(source.file, new Preprocessor().linesOf(source)),
});

const seemsWhole = ({ code }: Statement): boolean =>
  code.split("(").length === code.split(")").length &&
  code.split('"').length % 2 === 1 &&
  !/[-+=,]$|\w\*$/.test(code);

/** Where the flags are not known, the columns from 73 on are read only if the statement is not whole without them. */
function joinFixed(pieces: readonly FixedPiece[], { lastColumn }: Layout): Statement[] {
  const join = (textOf: (piece: FixedPiece) => string): Statement[] => {
    const joiner = new Joiner("fixed");
    for (const piece of pieces) joiner.add({ ...piece, text: textOf(piece) });
    joiner.end();
    return joiner.statements;
  };
  const cut = join(({ text }) =>
    pieces.length > 1 ? text.padEnd(LAST_COLUMN - LABEL_COLUMNS) : text,
  );
  if (lastColumn !== undefined || !pieces.some(({ excess }) => /\S/.test(excess))) return cut;
  const long = join(({ text, excess }) => text + excess);
  if (!long.every(seemsWhole)) return cut;
  if (long.at(-1)?.code === cut.at(-1)?.code) {
    return cut.map((statement, k) => ({
      ...statement,
      remarks: (long.at(k) ?? statement).remarks,
    }));
  }
  if (!cut.every(seemsWhole)) return long;
  const isNumbered = ({ excess }: FixedPiece): boolean =>
    SEQUENCE_NUMBER.test(excess) && !/^[a-z\d]{1,2}\s*$/i.test(excess);
  const doubt = `it extends beyond column ${LAST_COLUMN}`;
  return pieces.every(isNumbered) ? cut : cut.map((statement) => ({ ...statement, doubt }));
}

const bytesIn = (text: string): number =>
  /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;

function pieceOf(
  text: string,
  label: string,
  line: Line,
  isUnderFlag: boolean,
  macros: Preprocessor,
  comments: string[],
): Piece {
  const expanded = macros.expand(text, line);
  return {
    text: expanded.text,
    file: line.source.file,
    line: line.number,
    label: label === "" ? 0 : Number(label.replace(/\s/g, "")),
    branch: isUnderFlag ? line.branch + UNDER_A_FLAG : line.branch,
    doubt: expanded.doubt,
    comments: comments.length > 0 ? comments.splice(0) : NO_COMMENTS,
  };
}

function* fixedStatements(source: Source, options: StatementOptions): Generator<Statement> {
  const preprocessor = new Preprocessor(options);
  const columns = (options.lastColumn ?? LAST_COLUMN) - LABEL_COLUMNS;
  let pieces: FixedPiece[] = [];
  const comments: string[] = [];
  for (const line of preprocessor.linesOf(source)) {
    const shown = line.text.replace(FIXED_UNDER_A_FLAG, ({ length }) => " ".repeat(length));
    if (/^(?:[c*!]|\s*$)/i.test(shown) || (/^\s*!/.test(shown) && !shown.startsWith("     !"))) {
      if (options.keepsAll && /\S/.test(shown)) comments.push(shown.trimStart().slice(1));
      continue;
    }
    const tab = /^([ \d]{0,5})\t([1-9]?)/.exec(shown);
    const continues = tab ? tab[2] !== "" : /^.{5}[^ 0]/.test(shown);
    const rest = shown.slice(tab ? tab[0].length : LABEL_COLUMNS);
    // Columns count bytes.
    const start = rest.slice(0, columns);
    const text = rest.slice(
      0,
      Math.max(columns - (source.isUtf8 ? bytesIn(start) - start.length : 0), 0),
    );
    if (!continues && !/\S/.test(text)) continue;
    if (!continues) {
      yield* joinFixed(pieces, options);
      pieces = [];
    }
    const label = tab?.[1] ?? shown.slice(0, LABEL_COLUMNS - 1);
    const piece = pieceOf(text, label, line, shown !== line.text, preprocessor, comments);
    pieces.push({ ...piece, excess: rest.slice(text.length) });
  }
  yield* joinFixed(pieces, options);
}

function* freeStatements(source: Source, options: StatementOptions): Generator<Statement> {
  const preprocessor = new Preprocessor(options, false);
  const joiner = new Joiner("free");
  let goesOn = false;
  const comments: string[] = [];
  for (const line of preprocessor.linesOf(source)) {
    const trimmed = line.text.trimStart();
    const isUnderFlag = /^!\$[\s&]/.test(trimmed);
    const text = isUnderFlag ? trimmed.slice("!$".length).trimStart() : trimmed;
    if (options.keepsAll && text.startsWith("!")) comments.push(text.slice(1));
    if (text === "" || text.startsWith("!") || (!goesOn && options.skips?.(text))) continue;
    const start: string = (goesOn ? /^&/ : /^\d+\s/).exec(text)?.[0] ?? "";
    const label = goesOn ? "" : start;
    goesOn = joiner.add(
      pieceOf(text.slice(start.length), label, line, isUnderFlag, preprocessor, comments),
    );
    if (goesOn) continue;
    joiner.end();
    yield* joiner.statements.splice(0);
  }
  joiner.end();
  yield* joiner.statements;
}

export const statementsOf = (source: Source, options: StatementOptions): Generator<Statement> =>
  (options.form === "fixed" ? fixedStatements : freeStatements)(source, options);
