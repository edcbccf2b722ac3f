// The grammar of Fortran's expressions.

import type { Expression } from "../syntax/expression.js";
import { isName, isNumber, isString, levelsOf, Parser, tokensOf } from "../syntax/parser.js";
import type { Snippet } from "../syntax/snippet.js";

export const NAME = String.raw`[a-z][\w$]*`;
export const IS_NAME = new RegExp(`^${NAME}$`);
/** A point that begins an operator is no decimal point. */
export const NUMBER = String.raw`(?:\d+(?:\.(?![a-z]+\.)\d*)?|\.\d+)(?:[edq][-+]?\d+)?(?:_\w+)?`;

const TOKEN = new RegExp(
  String.raw`"[^"]*"|${NUMBER}|\.[a-z]+\.|${NAME}|\*\*|\(\/|\/[)=/]|[<>=]=|\S`,
  "g",
);

const OLD_SPELLINGS = new Map(
  Object.entries({
    ".eq.": "==",
    ".ne.": "/=",
    ".lt.": "<",
    ".le.": "<=",
    ".gt.": ">",
    ".ge.": ">=",
  }),
);
const LEVELS = levelsOf(".eqv. .neqv.", ".or.", ".and.", "== /= < <= > >=", "//", "+ -", "* /");

class FortranParser extends Parser {
  /** item = (name "=")? range */
  protected item(): Expression {
    if (!isName(this.peek()) || this.peek(1) !== "=") return this.range();
    const text = this.next();
    this.expect("=");
    return { kind: "keyword", text, value: this.range() };
  }

  /** operand = ".not." comparison | sign operand | designator ("**" operand)? */
  protected operand(): Expression {
    const operator = this.peek();
    if (this.accept(".not.")) {
      return { kind: "unary", operator, operand: this.binary(LEVELS.get("==")) };
    }
    if (operator === "-" || operator === "+") {
      const followsFactor = this.at > 0 && /^[*/]/.test(this.peek(-1));
      this.at++;
      const operand = this.nested(() => this.operand());
      // Compilers differ on how far the sign reaches in A/-B*C.
      if (followsFactor && /^[*/]$/.test(this.peek())) throw new SyntaxError();
      return { kind: "unary", operator, operand };
    }
    const left = this.designator();
    if (!this.accept("**")) return left;
    return { kind: "binary", operator: "**", left, right: this.nested(() => this.operand()) };
  }

  /** designator = primary ("(" list ")" | "%" name)* */
  private designator(): Expression {
    for (let target = this.primary(); ;) {
      if (this.accept("(")) target = { kind: "apply", target, list: this.list(")") };
      else if (this.accept("%")) target = { kind: "member", target, text: this.name() };
      else return target;
    }
  }

  private primary(): Expression {
    const text = this.next();
    if (isNumber(text)) return { kind: "number", text };
    if (isString(text)) return { kind: "text", text };
    if (isName(text) || text === ".true." || text === ".false.") return { kind: "name", text };
    if (text === "(") {
      const parts = this.list(")");
      return parts.length === 1
        ? { kind: "unary", operator: text, operand: parts[0] }
        : { kind: "tuple", parts };
    }
    if (text !== "(/" && text !== "[") throw new SyntaxError();
    return { kind: "matrix", rows: [this.list(text === "[" ? "]" : "/)")] };
  }
}

export const parse = (snippet: Snippet): Expression => parseUpTo(undefined, snippet);

/** @param mostTokens - The limit on its length, where that is not the usual one. */
export function parseUpTo(mostTokens: number | undefined, snippet: Snippet): Expression {
  if (IS_NAME.test(snippet.code)) return { kind: "name", text: snippet.code };
  if (/^\d+(?:\.\d*)?(?:[de]-?\d+)?$/.test(snippet.code)) {
    return { kind: "number", text: snippet.code };
  }
  const tokens = tokensOf(snippet, TOKEN).map(({ text }) => ({
    text: OLD_SPELLINGS.get(text) ?? text,
    followsSpace: false,
  }));
  return new FortranParser(tokens, LEVELS).whole(mostTokens);
}
