// Joins the pieces of statements, in lower case and without blanks, as fixed form is read.

import type { Branch } from "../syntax/conditions.js";
import type { Snippet } from "../syntax/snippet.js";
import type { Form } from "./source-form.js";

export interface Statement extends Snippet {
  readonly file: string;
  /** For each of its lines: where that begins in the code, and its number. */
  readonly starts: readonly (readonly [offset: number, line: number])[];
  /** 0 if it has none. */
  readonly label: number;
  readonly branch: Branch;
  /** Why the compiler may read something else. */
  readonly doubt: string | undefined;
  /** Its lines as they stand, without comments and marks of continuation. Statements that share a line share these. */
  readonly written: readonly string[];
  /** The lines of comment before it and within it, where those are asked for. */
  readonly comments: readonly string[];
  /** The comments at the ends of its lines. */
  readonly remarks: readonly string[];
}

/** The code of one line. */
export interface Piece {
  readonly text: string;
  readonly file: string;
  readonly line: number;
  readonly label: number;
  readonly branch: Branch;
  readonly doubt: string | undefined;
  /** The lines of comment before it. */
  readonly comments: readonly string[];
}

export const NO_COMMENTS: readonly string[] = [];

/** A mark, a digit that may end the count of a Hollerith constant, or a letter whose lower case may have another length. */
const NEEDS_THOUGHT = /['"!;&\x80-\uffff]|\d[hH]/;

export const lineAt = ({ starts }: Statement, at = 0): number =>
  (starts.findLast(([offset]) => offset <= at) ?? starts[0])[1];

/** It is a class since a string or a Hollerith constant can go on from one piece to the next. */
export class Joiner {
  readonly statements: Statement[] = [];
  private quote = "";
  private hollerith = 0;
  private code = "";
  private raw = "";
  private starts: [number, number][] = [];
  private first: Piece | undefined;
  private doubt: string | undefined;
  private written: string[] = [];
  private comments = NO_COMMENTS;
  private remarks = NO_COMMENTS;

  constructor(private readonly form: Form) {}

  /** Returns whether it ends with an ampersand. */
  add(piece: Piece): boolean {
    const { text } = piece;
    this.begin(piece);
    if (piece.comments.length > 0) this.comments = [...this.comments, ...piece.comments];
    const last = text.trimEnd().length - 1;
    let at = 0;
    for (; at < text.length; at++) {
      if (this.quote === "" && this.hollerith === 0) at = this.addPlain(text, at);
      if (at === text.length) break;
      const mark = text[at];
      const isAmpersand = this.form === "free" && mark === "&";
      if (isAmpersand && (at === last || (!this.quote && /^\s*!/.test(text.slice(at + 1))))) break;
      if (this.hollerith > 0) {
        this.append(--this.hollerith > 0 ? " " : ' "', this.hollerith > 0 ? mark : `${mark}'`);
      } else if (this.quote) {
        const isDoubled = mark === this.quote && text[at + 1] === mark;
        if (isDoubled) at++;
        else if (mark === this.quote) this.quote = "";
        this.append(this.quote ? " " : '"', mark);
      } else if (mark === "!") break;
      else if (mark === ";") {
        this.endStatement();
        const [{ length }, label = 0] = /^(?:\s*(\d+)\s)?/.exec(text.slice(at + 1)) ?? [""];
        this.begin({ ...piece, label: Number(label) });
        at += length;
      } else if (mark === "'" || mark === '"') this.append('"', (this.quote = mark));
      else if (!/\s/.test(mark) && !this.opensHollerith(mark)) {
        const lower = mark < "\x80" ? mark.toLowerCase() : mark;
        this.append(lower, lower);
      }
    }
    this.written.push(text.slice(0, at));
    const remark = at < text.length ? text.indexOf("!", at) : -1;
    if (remark >= 0) this.remarks = [...this.remarks, text.slice(remark + 1)];
    return text[at] === "&";
  }

  /** The last line had no continuation. */
  end(): void {
    this.endStatement();
    this.written = [];
  }

  private begin(piece: Piece): void {
    this.first ??= piece;
    this.starts.push([this.code.length, piece.line]);
    this.doubt ??=
      piece.branch === this.first.branch
        ? piece.doubt
        : "a part of it depends on a preprocessor condition";
  }

  private endStatement(): void {
    const { code, raw, starts, first, doubt, written, comments, remarks } = this;
    if (first && code !== "") {
      const { file, label, branch } = first;
      this.statements.push({
        code,
        raw,
        file,
        starts,
        label,
        branch,
        doubt,
        written,
        comments,
        remarks,
      });
      this.comments = this.remarks = NO_COMMENTS;
    }
    this.code = this.raw = this.quote = "";
    this.first = this.doubt = undefined;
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
