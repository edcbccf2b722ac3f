// What the parsers of the three languages share: tokens, lists and binary operators.

import type { Expression } from "./expression.js";
import type { Snippet } from "./snippet.js";

export interface Token {
  readonly text: string;
  readonly followsSpace: boolean;
}

/** Deeper brackets, and longer expressions, are not read. */
const MOST_DEPTH = 100;
const MOST_TOKENS = 2000;

/** A string is one token, with its own quotes and contents. */
export const tokensOf = ({ code, raw }: Snippet, pattern: RegExp): Token[] =>
  Array.from(code.matchAll(pattern), ({ 0: text, index }) => ({
    text: text.startsWith('"') ? raw.slice(index, index + text.length) : text,
    followsSpace: index > 0 && code[index - 1] <= " ",
  }));

export const textOf = (tokens: readonly Token[]): string =>
  tokens.map(({ text, followsSpace }, i) => (followsSpace && i > 0 ? " " : "") + text).join("");

export const isName = (text: string): boolean => /^[a-z_]/i.test(text);
export const isNumber = (text: string): boolean => /^\.?\d/.test(text);
export const isString = (text: string): boolean => text.length > 1 && /^['"]/.test(text);

/** The level of each operator, from lists that bind ever more tightly. The first has level 1. */
export const levelsOf = (...lists: string[]): ReadonlyMap<string, number> =>
  new Map(lists.flatMap((list, i) => list.split(" ").map((operator) => [operator, i + 1])));

export abstract class Parser<Each extends Token = Token> {
  protected at = 0;
  private depth = 0;

  constructor(
    protected readonly tokens: readonly Each[],
    private readonly levels: ReadonlyMap<string, number>,
  ) {}

  whole(mostTokens = MOST_TOKENS): Expression {
    try {
      const expression = this.tokens.length > mostTokens ? undefined : this.item();
      if (expression && this.at === this.tokens.length) return expression;
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
    }
    return { kind: "unknown", text: textOf(this.tokens) };
  }

  /** What can stand between two commas. */
  protected abstract item(): Expression;

  /** What can stand between two binary operators. */
  protected abstract operand(): Expression;

  protected peek(ahead = 0): string {
    return this.tokens.at(this.at + ahead)?.text ?? "";
  }

  protected next(): string {
    if (this.at >= this.tokens.length) throw new SyntaxError();
    return this.tokens[this.at++].text;
  }

  protected accept(text: string): boolean {
    const isNext = this.peek() === text;
    if (isNext) this.at++;
    return isNext;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) throw new SyntaxError();
  }

  protected name(): string {
    if (!isName(this.peek())) throw new SyntaxError();
    return this.next();
  }

  /** The level of the next token as a binary operator, or 0. */
  protected nextLevel(): number {
    return this.levels.get(this.peek()) ?? 0;
  }

  protected nested(read: () => Expression): Expression {
    if (++this.depth > MOST_DEPTH) throw new SyntaxError();
    const expression = read();
    this.depth--;
    return expression;
  }

  /** binary = operand (operator binary)*, for operators of at least this level. All of them group to the left. */
  protected binary(least = 1): Expression {
    return this.nested(() => {
      let left = this.operand();
      for (let level; (level = this.nextLevel()) >= least;) {
        left = { kind: "binary", operator: this.next(), left, right: this.binary(level + 1) };
      }
      return left;
    });
  }

  /** range = binary | binary? (":" binary?)+ */
  protected range(): Expression {
    const bound = (): Expression | undefined =>
      [":", ",", ")", ""].includes(this.peek()) ? undefined : this.binary();
    const parts = [bound()];
    while (this.accept(":")) parts.push(bound());
    if (parts.length > 1) return { kind: "range", parts };
    if (!parts[0]) throw new SyntaxError();
    return parts[0];
  }

  /** list = (item ("," item)*)? close */
  protected list(close: string): Expression[] {
    const list: Expression[] = [];
    while (!this.accept(close)) {
      if (list.length > 0) this.expect(",");
      list.push(this.item());
    }
    return list;
  }

  /** The one item up to the closing parenthesis. */
  protected group(): Expression {
    const list = this.list(")");
    if (list.length !== 1) throw new SyntaxError();
    return list[0];
  }
}
