// From the lines of a Fortran source to its statements, in lower case and without blanks, as fixed form is read.

import type { Lines } from "../../common/text-file.js";
import { Conditions, type Snippet } from "../source.js";

export type Form = "fixed" | "free";

export interface Statement extends Snippet {
  /** For each of its lines: where that begins in the code, and its number. */
  readonly starts: readonly (readonly [offset: number, line: number])[];
}

interface Piece {
  readonly text: string;
  /** What stands beyond column 72. */
  readonly excess: string;
  readonly line: number;
}

const [LABEL_COLUMNS, LAST_COLUMN] = [6, 72];
const CODE_COLUMNS = LAST_COLUMN - LABEL_COLUMNS;

/** A mark, a digit that may end the count of a Hollerith constant, or a letter whose lower case may have another length. */
const NEEDS_THOUGHT = /['"!;&\x80-\uffff]|\d[hH]/;

export const lineAt = ({ starts }: Statement, at: number): number =>
  (starts.findLast(([offset]) => offset <= at) ?? starts[0])[1];

/** Flags can change the form, so a file of fixed form by its name is free if its code begins in the label's columns. */
export function formOf(path: string, lines: Lines): Form {
  if (/\.f(9\d|0\d|1\d|2\d)$/i.test(path)) return "free";
  for (const line of lines()) {
    if (
      /^(?: {0,4}(?:program|subroutine|function|module|use|implicit|integer|real|double ?precision|end|if)\b| {1,4}call\b)/i.test(
        line,
      )
    ) {
      return "free";
    }
    if (/^[ \t]+[a-z][^!'"]*&$/i.test(line) && line.length < LAST_COLUMN) return "free";
  }
  // An included file has no form by its name. Without a line of fixed form, a CALL in column 1 is meant as one.
  if (/\.(f|for|ftn|fpp|f77)$/i.test(path)) return "fixed";
  for (const line of lines()) if (/^(?:[ \d]{5}[ \S]\s*\S|[c*]\s|\t)/i.test(line)) return "fixed";
  return "free";
}

/** Joins the pieces of statements. It is a class since a string or a Hollerith constant can go on from one piece to the next. */
class Joiner {
  readonly statements: Statement[] = [];
  quote = "";
  private hollerith = 0;
  private code = "";
  private raw = "";
  private starts: [number, number][] = [];

  /** Returns whether it ends with an ampersand. */
  add(text: string, line: number, form: Form): boolean {
    this.starts.push([this.code.length, line]);
    const last = text.trimEnd().length - 1;
    for (let at = 0; at < text.length; at++) {
      if (this.quote === "" && this.hollerith === 0) at = this.addPlain(text, at);
      if (at === text.length) break;
      const mark = text[at];
      if (
        form === "free" &&
        mark === "&" &&
        (at === last || (!this.quote && /^\s*!/.test(text.slice(at + 1))))
      ) {
        return true;
      }
      if (this.hollerith > 0) {
        this.append(--this.hollerith > 0 ? " " : ' "', this.hollerith > 0 ? mark : `${mark}'`);
      } else if (this.quote) {
        const isDoubled = mark === this.quote && text[at + 1] === mark;
        if (isDoubled) at++;
        else if (mark === this.quote) this.quote = "";
        this.append(this.quote ? " " : '"', mark);
      } else if (mark === "!") break;
      else if (mark === ";") {
        this.end();
        this.starts.push([0, line]);
      } else if (mark === "'" || mark === '"') this.append('"', (this.quote = mark));
      else if (!/\s/.test(mark) && !this.opensHollerith(mark)) {
        const lower = mark < "\x80" ? mark.toLowerCase() : mark;
        this.append(lower, lower);
      }
    }
    return false;
  }

  end(): void {
    const { code, raw, starts } = this;
    if (code !== "") this.statements.push({ code, raw, starts });
    this.code = this.raw = this.quote = "";
    this.starts = [];
    this.hollerith = 0;
  }

  /** Takes at once all up to the next character that needs thought, and returns its place. */
  private addPlain(text: string, from: number): number {
    const rest = from === 0 ? text : text.slice(from);
    const found = rest.search(NEEDS_THOUGHT);
    const length = found >= 0 && rest[found] >= "0" && rest[found] <= "9" ? found + 1 : found;
    const squeezed = (length < 0 ? rest : rest.slice(0, length))
      .replace(/[\0- ]+/g, "")
      .toLowerCase();
    this.append(squeezed, squeezed);
    return length < 0 ? text.length : from + length;
  }

  private append(code: string, raw: string): void {
    this.code += code;
    this.raw += raw;
  }

  private opensHollerith(mark: string): boolean {
    if (mark !== "h" && mark !== "H") return false;
    const before = /^\d*(?:format\(|data)/.test(this.code)
      ? /[(,/*x"](\d{1,3})$/
      : /[(,/=](\d{1,3})$/;
    const count = before.exec(this.code.slice(-4))?.[1];
    if (!count || Number(count) === 0) return false;
    [this.code, this.raw] = [
      `${this.code.slice(0, -count.length)}"`,
      `${this.raw.slice(0, -count.length)}'`,
    ];
    this.hollerith = Number(count);
    return true;
  }
}

const seemsWhole = ({ code }: Statement): boolean =>
  code.split("(").length === code.split(")").length &&
  code.split('"').length % 2 === 1 &&
  !/[-+=,]$|\w\*$/.test(code);

/** Columns 73 onward are read only where the statement is not whole without them, as under a flag for long lines. */
function joinFixed(pieces: readonly Piece[]): Statement[] {
  const join = (isLong: boolean): Statement[] => {
    const joiner = new Joiner();
    for (const { text, excess, line } of pieces) {
      joiner.add(
        isLong ? text + excess : pieces.length > 1 ? text.padEnd(CODE_COLUMNS) : text,
        line,
        "fixed",
      );
    }
    joiner.end();
    return joiner.statements;
  };
  const cut = join(false);
  if (!pieces.some(({ excess }) => /\S/.test(excess)) || cut.every(seemsWhole)) return cut;
  const long = join(true);
  return long.every(seemsWhole) ? long : cut;
}

/** The lines that are no comments of the preprocessor's. An `#include` becomes Fortran's own. */
function* visibleLines(
  lines: Lines,
  form: Form,
  define: (line: string) => void,
): Generator<[string, number]> {
  const conditions = new Conditions();
  let [number, goesOn] = [0, false];
  for (const line of lines()) {
    number++;
    if (goesOn || (/^\s*#/.test(line) && !(form === "fixed" && line.startsWith("     #")))) {
      if (!goesOn) conditions.follow(line);
      goesOn = line.endsWith("\\");
      if (conditions.isHidden) continue;
      const included = /^\s*#\s*include\s*["<]([^">]+)/.exec(line)?.[1];
      if (included) yield [`      include "${included}"`, number];
      else define(line);
    } else if (!conditions.isHidden) yield [line, number];
  }
}

function* fixedStatements(
  lines: Iterable<[string, number]>,
  isUtf8: boolean,
): Generator<Statement> {
  let pieces: Piece[] = [];
  for (const [whole, line] of lines) {
    // A line for OpenMP or for debugging is code under a flag.
    const shown = whole
      .replace(/^[c*!]\$(?=[ \d]{3}|\t)/i, "  ")
      .replace(/^d(?=[ \d]{4}|\t)/i, " ");
    if (/^(?:[c*!]|\s*$)/i.test(shown) || (/^\s*!/.test(shown) && !shown.startsWith("     !"))) {
      continue;
    }
    const tab = /^[ \d]{0,5}\t([1-9]?)/.exec(shown);
    const continues = tab ? tab[1] !== "" : /^.{5}[^ 0]/.test(shown);
    const rest = shown.slice(tab ? tab[0].length : LABEL_COLUMNS);
    // Columns count bytes.
    const width =
      CODE_COLUMNS -
      (isUtf8
        ? Buffer.byteLength(rest.slice(0, CODE_COLUMNS)) - rest.slice(0, CODE_COLUMNS).length
        : 0);
    const text = rest.slice(0, Math.max(width, 0));
    if (!continues && !/\S/.test(text)) continue;
    if (!continues) {
      yield* joinFixed(pieces);
      pieces = [];
    }
    pieces.push({ text, excess: rest.slice(text.length), line });
  }
  yield* joinFixed(pieces);
}

function* freeStatements(
  lines: Iterable<[string, number]>,
  skips: (line: string) => boolean,
): Generator<Statement> {
  const joiner = new Joiner();
  let goesOn = false;
  for (const [whole, line] of lines) {
    const trimmed = whole.trimStart();
    const text = /^!\$[\s&]/.test(trimmed) ? trimmed.slice("!$".length).trimStart() : trimmed;
    if (text === "" || text.startsWith("!")) continue;
    if (!goesOn && skips(text)) continue;
    goesOn = joiner.add(
      text.slice((goesOn ? /^&/ : /^\d+\s/).exec(text)?.[0].length),
      line,
      "free",
    );
    if (!goesOn) joiner.end();
    for (let statement; (statement = joiner.statements.shift());) yield statement;
  }
  joiner.end();
  yield* joiner.statements;
}

/**
 * @param define - Is given the preprocessor's other lines.
 * @param skips - Whether a line of free form that begins a statement need not be read.
 */
export function statementsOf(
  lines: Lines,
  form: Form,
  define: (line: string) => void,
  skips: (line: string) => boolean = () => false,
): Generator<Statement> {
  const visible = visibleLines(lines, form, define);
  return form === "fixed"
    ? fixedStatements(visible, lines.encoding === "utf-8")
    : freeStatements(visible, skips);
}
