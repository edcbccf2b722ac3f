// Reads a source in C: its declarations, its definitions, and what groups them.

import { isName } from "../../syntax/parser.js";
import type { Define } from "../site.js";
import { type Declarator, type Specifiers, STATEMENT_WORDS } from "./declarations.js";
import { CScope, type Range } from "./scope.js";
import { INT } from "./types.js";
import { StatementReader } from "./statements.js";

const IN_TEMPLATE = "it is inside a template";

export class CReader extends StatementReader {
  readonly top = new CScope(this.tokens);
  /** By their names from the top, as in `::a::b`. */
  readonly namespaces = new Map<string, CScope>();
  private define: Define = () => undefined;

  read(define: Define): this {
    this.define = define;
    this.block([0, this.tokens.length], this.top);
    return this;
  }

  /** What only groups declarations, or brings names into view. */
  protected outline([at, to]: Range, scope: CScope): number | undefined {
    const word = this.text(at);
    if (word === "extern" && this.text(at + 1).startsWith('"') && this.text(at + 2) === "{") {
      this.block(this.inside(at + 2), scope);
      return this.after(at + 2);
    }
    if (word === "template" && this.text(at + 1) === "<") {
      const inner = new CScope(this.tokens, scope);
      inner.doubt = { at, reason: IN_TEMPLATE };
      return this.statement([Math.max(this.afterTemplate(at + 1), at + 2), to], inner);
    }
    if (word !== "namespace" && word !== "using") return undefined;
    const end = this.seek([at, to], ";", "{");
    const { name } = this.qualifiedName(at + 1);
    if (this.text(end) === "{") {
      const key = [...this.namespaces].find(([, each]) => each === scope)?.[0] ?? "";
      const inner = name
        ? (this.namespaces.get(`${key}::${name}`) ?? new CScope(this.tokens, scope))
        : scope;
      if (name) this.namespaces.set(`${key}::${name}`, inner);
      this.block(this.inside(end), inner);
    } else if (this.text(at + 2) === "=") {
      const specifiers = this.specifiers(at + 3, scope, true);
      const type = specifiers && this.declarator(specifiers.end, specifiers.type, scope).type;
      scope.declare({
        name,
        at,
        type,
        scope,
        words: new Set(["typedef"]),
        doubt: specifiers?.doubt,
      });
    } else if (name === "namespace" ? this.text(at + 2) !== "std" : !name.startsWith("std::")) {
      if (scope.parent) {
        scope.doubt ??= { at, reason: "a using declaration brings other names into scope" };
      }
    }
    return this.after(end);
  }

  /** declaration = specifiers (declarator initializer? ("," declarator initializer?)* ";" | declarator body) */
  protected declaration([from, to]: Range, scope: CScope): number | undefined {
    const specifiers =
      this.specifiers(from, scope) ?? (scope.within ? undefined : this.impliedInt(from));
    if (!specifiers) return undefined;
    for (let at = specifiers.end; ; at++) {
      if (this.text(at) === ";") return at + 1;
      const declarator = this.declarator(at, specifiers.type, scope);
      const { name, list } = declarator;
      const open = list && this.bodyAfter(declarator, to, scope);
      if (list && open) return this.definition(declarator, list, open, specifiers, scope);
      const hasValues = list !== undefined && !this.isPrototype(list, scope);
      // After a word that may be a macro, this is more likely a call.
      const isCall = hasValues && (specifiers.end === from || specifiers.isGuessed);
      if (at === specifiers.end && (name === "" || STATEMENT_WORDS.has(name) || isCall)) {
        if (!specifiers.isGuessed) return undefined;
        this.giveUp(from, scope, `the meaning of ${this.text(from)} is not known`);
        return specifiers.end;
      }
      const end = this.seek([declarator.end, to], ",", ";");
      const equals = this.seek([declarator.end, end], "=");
      const type =
        hasValues && declarator.type?.kind === "function" ? declarator.type.of : declarator.type;
      const words = new Set([...specifiers.words, ...(declarator.isReference ? ["&"] : [])]);
      const value: Range | undefined = equals < end ? [equals + 1, end] : undefined;
      const doubt = type?.kind === "function" && type.of ? undefined : specifiers.doubt;
      scope.declare({
        name,
        at: Math.min(declarator.at, to - 1),
        type,
        scope,
        words,
        value,
        doubt,
      });
      // Only an automatic scalar is assigned its first value at this point of the run.
      const isAssigned =
        declarator.end === equals && type?.kind !== "array" && !words.has("static");
      const start = hasValues ? list[0] - 1 : declarator.end - Number(isAssigned);
      if (hasValues || declarator.end < end) this.expression([start, end], scope);
      if (type?.kind === "array" && type.length) this.expression(type.length, scope);
      at = end;
      if (this.text(at) !== ",") return at + 1;
    }
  }

  /** Outside the functions, a definition may have no type, as an old one or a constructor has. */
  private impliedInt(at: number): Specifiers | undefined {
    const { name, end } = this.qualifiedName(at);
    const isNamed = name !== "" && !STATEMENT_WORDS.has(name) && this.text(end) === "(";
    return isNamed
      ? { type: INT, words: new Set(), doubt: undefined, isGuessed: false, end: at }
      : undefined;
  }

  /** The place of the brace that opens a function's body, if it has one. */
  private bodyAfter({ list, end }: Declarator, to: number, scope: CScope): number | undefined {
    if (!list) return undefined;
    const isOld =
      !this.isPrototype(list, scope) && this.text(end) !== "const" && this.beginsType(end, scope);
    const names = this.split(list).map(([at]) => this.text(at));
    const first = this.seek([end, to], ";", "{");
    if (isOld && this.text(first) === ";") {
      return this.tokens.slice(end, first).some(({ text }) => names.includes(text))
        ? this.seek([end, to], "{")
        : undefined;
    }
    const hasMembers = this.text(end) === ":";
    let open = this.seek([end, to], "{", ";", ...(hasMembers ? [] : [",", "="]));
    while (hasMembers && this.text(open) === "{" && isName(this.text(open - 1))) {
      open = this.seek([this.after(open), to], "{", ";");
    }
    const mayStandBetween =
      open === end ||
      /^(?::|->|const|noexcept|override|final|throw|try|__attribute__)$/.test(this.text(end));
    return this.text(open) === "{" && mayStandBetween ? open : undefined;
  }

  private definition(
    { name, at, type, end }: Declarator,
    list: Range,
    open: number,
    specifiers: Specifiers,
    scope: CScope,
  ): number {
    const isMember =
      name.includes("::") ||
      (scope.parent !== undefined && ![...this.namespaces.values()].includes(scope));
    scope.declare({ name, at, type, scope, words: new Set([...specifiers.words, "defined"]) });
    // A template has a scope of its own, but its name belongs to the one around it.
    if (scope.doubt?.reason === IN_TEMPLATE) {
      scope.parent?.declare({
        name,
        at,
        type,
        scope,
        words: new Set(["defined"]),
        doubt: "it is a template",
      });
    }
    const outer = new CScope(this.tokens, scope);
    if (isMember) {
      outer.doubt = { at, reason: "the function may belong to a class, whose members come first" };
    }
    const formals = this.body(list, [end, open], outer);
    const { file, line } = this.tokens[at];
    if (!isMember) this.define(name, { file, line, formals }, !specifiers.words.has("static"));
    return this.after(open);
  }
}
