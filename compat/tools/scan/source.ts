// What the readers of the three languages have in common.

import type { Language, NagName } from "../calls/names.js";
import type { FortranType } from "../calls/rules.js";

/** In `code`, comments are blank, and each string is blank between two double quotes. `raw` has the same length, and has the strings. */
export interface Snippet {
  readonly code: string;
  readonly raw: string;
}

export const part = ({ code, raw }: Snippet, from: number, to?: number): Snippet => ({
  code: code.slice(from, to),
  raw: raw.slice(from, to),
});

export interface Variable {
  /** In Fortran's terms for every language. The bytes are NaN for a kind that is not known. */
  type?: FortranType | undefined;
  /** One for each dimension of an array. An empty one is not known. */
  bounds?: readonly Snippet[] | undefined;
  isProcedure?: boolean | undefined;
  isDummy?: boolean | undefined;
  isPointer?: boolean;
  /** Whether its type follows only from Fortran's rule for first letters. */
  isImplied?: boolean;
  /** The value of a named constant. */
  constant?: Snippet | undefined;
}

/** What is known of the names at one place of a source. */
export interface Symbols {
  find(name: string): Variable | undefined;
  /** What was last assigned to a variable, if that is sure. */
  valueOf(name: string): Snippet | undefined;
  /** Whether every declaration is in view. */
  readonly isComplete: boolean;
}

/** One use of a routine. Its symbols are valid until the next is asked for. */
export interface Site {
  readonly language: Language;
  readonly line: number;
  readonly name: NagName;
  /** Absent where the routine is only handed on, or its list is not closed. */
  readonly actuals: readonly Snippet[] | undefined;
  /** In Fortran, whether it stands in an expression. */
  readonly isFunction?: boolean;
  /** In MATLAB, what takes its outputs. */
  readonly outputs?: readonly string[];
  readonly symbols: Symbols;
}

export interface Definition {
  readonly file: string;
  readonly line: number;
  readonly formals: readonly string[];
}

/** Takes note of a procedure that a source defines. */
export type Define = (name: string, line: number, formals: readonly string[]) => void;

/** A list of arguments is followed for no more characters than this. */
const LONGEST_LIST = 100_000;

/** The items of the list whose bracket opens at a place, and the place after it. Undefined if it is not closed. */
export function listAt(text: Snippet, open: number): { items: Snippet[]; end: number } | undefined {
  const { code } = text;
  const items: Snippet[] = [];
  const limit = Math.min(code.length, open + LONGEST_LIST);
  for (let at = open, depth = 0, start = open + 1; at < limit; at++) {
    const mark = code[at];
    if (mark === "(" || mark === "[" || mark === "{") depth++;
    else if (mark === ")" || mark === "]" || mark === "}") depth--;
    if (depth > 0 && !(depth === 1 && mark === ",")) continue;
    const item = part(text, start, at);
    if (depth > 0 || items.length > 0 || item.code.trim() !== "") items.push(item);
    if (depth === 0) return { items, end: at + 1 };
    start = at + 1;
  }
  return undefined;
}

/** The items between the outermost commas. */
export const itemsOf = ({ code, raw }: Snippet): Snippet[] =>
  listAt({ code: `(${code})`, raw: `(${raw})` }, 0)?.items ?? [];

/** Keeps the length and the line ends. */
export const blanked = (text: string): string =>
  text.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
export const blankedString = (text: string): string =>
  text.length < 2 ? " " : `"${blanked(text.slice(1, -1))}"`;

/** The line of each place in a text, for places that come in ascending order. */
export function lineCounter(text: string): (at: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (at) => {
    for (; next >= 0 && next < at; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}

/** Follows the preprocessor's conditions. Every branch counts, but for that of `#if 0`. */
export class Conditions {
  /** The depth of conditions within an `#if 0`, with that one. */
  private hidden = 0;

  get isHidden(): boolean {
    return this.hidden > 0;
  }

  follow(directive: string): void {
    const [, word = "", rest = ""] = /^\s*#\s*([a-z]+)\b(.*)/.exec(directive) ?? [];
    const isNever = /^\s*(?:0|\(\s*0\s*\))\s*(?:$|\/[/*]|!)/.test(rest);
    if (word.startsWith("if")) this.hidden += Number(this.isHidden || (word === "if" && isNever));
    else if (word === "endif") this.hidden = Math.max(this.hidden - 1, 0);
    else if (word.startsWith("el") && this.hidden <= 1) {
      this.hidden = Number(word === "elif" && isNever);
    }
  }
}
