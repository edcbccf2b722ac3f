// The grammar of MATLAB's expressions.

import type { Expression } from "../../syntax/expression.js";
import { isName, isNumber, isString, levelsOf, Parser, tokensOf } from "../../syntax/parser.js";
import type { Snippet } from "../../syntax/snippet.js";

const TOKEN =
  /"[^"]*"|(?:\d+(?:\.(?![*/^'])\d*)?|\.\d+)(?:[ed][-+]?\d+)?[ij]?|[a-z]\w*|\.[*/^']|&&|\|\||[<>=~]=|\S|\n/gi;
const LEVELS = levelsOf("||", "&&", "|", "&", "== ~= < <= > >=", "+ -", "* / .* ./");
const PREFIXES = ["-", "+", "~"];

class MatlabParser extends Parser {
  /** Between brackets, a blank parts the elements. */
  private isInMatrix = false;

  protected item(): Expression {
    return this.range();
  }

  protected override nextLevel(): number {
    return this.beginsElement ? 0 : super.nextLevel();
  }

  /** operand = prefix operand | postfixed (("^" | ".^") prefix* postfixed | transpose)* */
  protected operand(): Expression {
    if (PREFIXES.includes(this.peek())) {
      return { kind: "unary", operator: this.next(), operand: this.nested(() => this.operand()) };
    }
    for (let left = this.postfixed(); ;) {
      if (this.accept("'") || this.accept(".'")) {
        left = { kind: "unary", operator: "'", operand: left };
      } else if (this.peek().endsWith("^")) {
        left = { kind: "binary", operator: this.next(), left, right: this.exponent() };
      } else return left;
    }
  }

  private exponent(): Expression {
    if (!PREFIXES.includes(this.peek())) return this.postfixed();
    const operator = this.next();
    const operand = this.nested(() => this.exponent());
    // MATLAB and Octave differ on a^-b^c.
    if (this.peek().endsWith("^")) throw new SyntaxError();
    return { kind: "unary", operator, operand };
  }

  private get beginsElement(): boolean {
    const [next, after] = [this.tokens.at(this.at), this.tokens.at(this.at + 1)];
    return (
      this.isInMatrix &&
      next?.followsSpace === true &&
      (next.text === "(" || (/^[-+]$/.test(next.text) && after?.followsSpace === false))
    );
  }

  /** postfixed = primary ("(" list ")" | "." name)* */
  private postfixed(): Expression {
    for (let target = this.primary(); ;) {
      if (this.beginsElement) return target;
      if (this.accept("(")) {
        target = { kind: "apply", target, list: this.inside(false, () => this.list(")")) };
      } else if (this.accept(".")) target = { kind: "member", target, text: this.name() };
      else return target;
    }
  }

  private inside<Value>(isInMatrix: boolean, read: () => Value): Value {
    const before = this.isInMatrix;
    this.isInMatrix = isInMatrix;
    const value = read();
    this.isInMatrix = before;
    return value;
  }

  private matrix(): Expression {
    const rows: Expression[][] = [[]];
    while (!this.accept("]")) {
      if (this.accept(";") || this.accept("\n")) rows.push([]);
      else if (!this.accept(",")) rows[rows.length - 1].push(this.range());
    }
    return { kind: "matrix", rows: rows.filter((row) => row.length > 0) };
  }

  private primary(): Expression {
    const text = this.next();
    if (isNumber(text) && !/[ij]$/i.test(text)) return { kind: "number", text: text.toLowerCase() };
    if (isString(text)) return { kind: "text", text };
    if (isName(text)) return { kind: "name", text };
    if (text === "[") return this.inside(true, () => this.matrix());
    if (text === "(") return this.inside(false, () => this.group());
    if (text !== "@") throw new SyntaxError();
    if (!this.accept("(")) {
      return { kind: "unary", operator: text, operand: { kind: "name", text: this.name() } };
    }
    const formals: string[] = [];
    while (!this.accept(")")) {
      if (!this.accept(",")) formals.push(this.accept("~") ? "~" : this.name());
    }
    return { kind: "lambda", formals, body: this.nested(() => this.range()) };
  }
}

export const parse = (snippet: Snippet): Expression =>
  new MatlabParser(tokensOf(snippet, TOKEN), LEVELS).whole();

/** The contents of a string. */
export const contentsOf = (quoted: string): string =>
  quoted.slice(1, -1).replaceAll(quoted[0] + quoted[0], quoted[0]);
