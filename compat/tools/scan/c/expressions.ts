// The grammar of C's expressions, without those that assign.

import type { Expression } from "../../syntax/expression.js";
import { isNumeral, type SourceToken } from "../../syntax/macros.js";
import { isName, isNumber, levelsOf, Parser } from "../../syntax/parser.js";
import type { CReader } from "./reader.js";
import type { CScope, Range } from "./scope.js";
import type { CType } from "./types.js";

const LEVELS = levelsOf("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %");

/** The type that each cast names. */
export const castTypes = new WeakMap<Expression, CType | undefined>();

class CParser extends Parser<SourceToken> {
  constructor(
    private readonly reader: CReader,
    private readonly from: number,
    to: number,
    private readonly scope: CScope,
  ) {
    super(reader.tokens.slice(from, to), LEVELS);
  }

  /** item = binary ("?" item ":" item)? */
  protected item(): Expression {
    const condition = this.binary();
    if (!this.accept("?")) return condition;
    const ifTrue = this.nested(() => this.item());
    this.expect(":");
    return { kind: "choice", parts: [condition, ifTrue, this.nested(() => this.item())] };
  }

  /** operand = (prefix | "(" type ")") operand | primary ("(" list ")" | "[" item "]" | ("." | "->") name)* */
  protected operand(): Expression {
    const operator = this.peek();
    if (/^(?:[-+!~&*]|sizeof)$/.test(operator)) {
      this.at++;
      return { kind: "unary", operator, operand: this.nested(() => this.operand()) };
    }
    if (operator === "(" && this.reader.beginsType(this.from + this.at + 1, this.scope)) {
      const start = this.at++;
      const type = this.type();
      if (this.accept(")")) {
        return this.cast(
          type,
          this.nested(() => this.operand()),
        );
      }
      this.at = start;
    }
    for (let target = this.primary(); ;) {
      if (this.accept("(")) target = { kind: "apply", target, list: this.list(")") };
      else if (this.accept("[")) target = { kind: "index", target, list: this.list("]") };
      else if (this.accept(".") || this.accept("->")) {
        target = { kind: "member", target, text: this.name() };
      } else return target;
    }
  }

  private type(isFunctional = false): CType | undefined {
    const { reader, from, scope } = this;
    const specifiers = reader.specifiers(from + this.at, scope, true);
    if (!specifiers) throw new SyntaxError();
    const { type, end } = isFunctional
      ? specifiers
      : reader.declarator(specifiers.end, specifiers.type, scope);
    this.at = end - from;
    return specifiers.doubt && type?.kind !== "pointer" ? undefined : type;
  }

  private cast(type: CType | undefined, operand: Expression): Expression {
    const cast: Expression = { kind: "cast", operand };
    castTypes.set(cast, type);
    return cast;
  }

  private primary(): Expression {
    const { reader, from, scope } = this;
    if (this.peek().endsWith("_cast") && this.peek(1) === "<") {
      this.at += 2;
      const type = this.type();
      for (const text of [">", "("]) this.expect(text);
      return this.cast(type, this.group());
    }
    if (isName(this.peek()) && reader.beginsType(from + this.at, scope)) {
      const type = this.type(true);
      this.expect("(");
      return this.cast(type, this.group());
    }
    if (/^(?:[a-z_][\w$]*|::)$/i.test(this.peek())) {
      const { name, end } = reader.qualifiedName(from + this.at);
      this.at = end - from;
      return { kind: "name", text: name };
    }
    const macro = this.tokens.at(this.at)?.macro;
    const text = this.next();
    if (isNumber(text)) {
      return {
        kind: "number",
        text: text.toLowerCase(),
        name: macro && isNumeral(macro) ? macro.name : undefined,
      };
    }
    if (text.startsWith('"')) return { kind: "text", text };
    if (text !== "(") throw new SyntaxError();
    return this.group();
  }
}

export const parse = (reader: CReader, [from, to]: Range, scope: CScope): Expression =>
  new CParser(reader, from, to, scope).whole();
