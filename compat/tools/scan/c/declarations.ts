// The grammar of declarations in C, and in as much of C++ as is needed to know which names they hide.

import type { SourceToken } from "../../syntax/macros.js";
import { isName } from "../../syntax/parser.js";
import { CScope, type Declaration, type Range } from "./scope.js";
import { type CType, INT, TYPE_WORDS, typeOfWords, wellKnownType } from "./types.js";

export interface Specifiers {
  readonly type: CType | undefined;
  readonly words: ReadonlySet<string>;
  readonly doubt: string | undefined;
  /** Whether its type is a word that nothing declares, and so may be a macro before a statement. */
  readonly isGuessed: boolean;
  readonly end: number;
}

export interface Declarator {
  /** Empty if it has none. */
  readonly name: string;
  readonly at: number;
  readonly type: CType | undefined;
  readonly isReference: boolean;
  /** The inside of the parentheses that follow its name. */
  readonly list: Range | undefined;
  readonly end: number;
}

/** A type that is given by a name or a tag. */
type NamedType = Pick<Specifiers, "type" | "end"> &
  Partial<Pick<Specifiers, "doubt" | "isGuessed">>;

const wordsOf = (list: string): ReadonlySet<string> => new Set(list.split(" "));
const QUALIFIERS = wordsOf(
  "typedef extern static register inline __inline __inline__ const constexpr volatile restrict __restrict __restrict__ thread_local _Thread_local mutable virtual explicit friend typename NAG_CALL __stdcall __cdecl",
);
const WITH_ARGUMENTS = wordsOf("__attribute__ __declspec alignas _Alignas");
const UNKNOWN_TYPES = wordsOf("auto decltype typeof __typeof__ _Atomic");
const TAGS = wordsOf("struct union class enum");
export const STATEMENT_WORDS = wordsOf(
  "if else for while do switch case default goto break continue return throw co_return sizeof new delete try catch using namespace template",
);
/** The arguments of a template are sought within so many tokens. */
const LONGEST_TEMPLATE = 200;
/** Blocks and declarators are read by recursion, which must not fill the stack. */
const MOST_DEPTH = 500;

export abstract class DeclarationReader {
  /** For each opening bracket, the place of its partner, or else the end. */
  private readonly closers: Int32Array;
  private depth = 0;

  constructor(readonly tokens: readonly SourceToken[]) {
    this.closers = new Int32Array(tokens.length).fill(tokens.length);
    const open: number[] = [];
    tokens.forEach(({ text }, at) => {
      if (text === "(" || text === "[" || text === "{") open.push(at);
      // A brace ends any parenthesis that a condition has left open.
      while (text === "}" && open.length > 0 && tokens[open[open.length - 1]].text !== "{") {
        this.closers[open.pop() as number] = at - 1;
      }
      const opener = open.length > 0 ? tokens[open[open.length - 1]].text : "";
      if (["()", "[]", "{}"].includes(opener + text)) this.closers[open.pop() as number] = at;
    });
  }

  /** Reads the members of a structure or a class. */
  protected abstract members(range: Range, scope: CScope): void;

  text(at: number): string {
    return at >= 0 && at < this.tokens.length ? this.tokens[at].text : "";
  }

  /** The place after a token, or after the brackets that it opens. */
  after(at: number): number {
    return /^[([{]$/.test(this.text(at)) ? this.closers[at] + 1 : at + 1;
  }

  inside(open: number): Range {
    return [open + 1, this.after(open) - 1];
  }

  /** The first of some tokens that stands in no brackets, or else the end. */
  seek([from, to]: Range, ...wanted: string[]): number {
    let at = from;
    while (at < to && !wanted.includes(this.text(at))) at = this.after(at);
    return Math.min(at, to);
  }

  split([from, to]: Range, separator = ","): Range[] {
    const parts: Range[] = [];
    for (let at = from; from < to && at <= to; at = parts[parts.length - 1][1] + 1) {
      parts.push([at, this.seek([at, to], separator)]);
    }
    return parts;
  }

  /** name = "::"? word ("::" "~"? word)* */
  qualifiedName(from: number): { name: string; end: number } {
    let [name, end] = ["", from];
    while (
      name === "" || /(?:::|~)$/.test(name)
        ? isName(this.text(end)) || /^(?:::|~)$/.test(this.text(end))
        : this.text(end) === "::"
    ) {
      name += this.text(end++);
    }
    return { name, end };
  }

  /** Whether a type begins here, by what is declared. */
  beginsType(at: number, scope: CScope): boolean {
    const word = this.text(at);
    if (TYPE_WORDS.has(word) || QUALIFIERS.has(word) || TAGS.has(word)) return true;
    const { name } = this.qualifiedName(at);
    const { declaration } = scope.lookUp(name, at);
    if (declaration) return declaration.words.has("typedef");
    // NAG's constants begin as its types do.
    const isConstant = /^Nag_(?!Boolean)/.test(name) && !/^[\w*&]/.test(this.text(at + 1));
    return wellKnownType(name) !== undefined && !isConstant;
  }

  protected nested<Value>(read: () => Value): Value {
    if (++this.depth > MOST_DEPTH) {
      throw new Error(`its blocks are nested more than ${MOST_DEPTH} deep`);
    }
    const value = read();
    this.depth--;
    return value;
  }

  /** The place after the arguments of a template, if some open here. */
  protected afterTemplate(open: number): number {
    if (this.text(open) !== "<") return open;
    for (
      let [at, depth] = [open, 0];
      at < open + LONGEST_TEMPLATE && !/^(?:[;{})]|&&|\|\||)$/.test(this.text(at));
      at = this.after(at)
    ) {
      depth += { "<": 1, ">": -1, ">>": -2 }[this.text(at)] ?? 0;
      if (depth <= 0) return at + 1;
    }
    return open;
  }

  /** specifiers = (qualifier | attribute | type word | tagged type | type name)+ */
  specifiers(from: number, scope: CScope, isParameter = false): Specifiers | undefined {
    const [words, basic] = [new Set<string>(), [] as string[]];
    let named: Omit<NamedType, "end"> | undefined;
    let [at, doubt] = [from, undefined as string | undefined];
    for (;;) {
      const word = this.text(at);
      doubt ??= this.tokens.at(at)?.doubt;
      if (QUALIFIERS.has(word)) words.add(this.text(at++));
      else if (TYPE_WORDS.has(word)) basic.push(this.text(at++));
      else if (WITH_ARGUMENTS.has(word)) at = this.after(at + 1);
      else if (
        (word === "[" && this.text(at + 1) === "[") ||
        (word.startsWith('"') && words.has("extern"))
      ) {
        at = this.after(at);
      } else if (UNKNOWN_TYPES.has(word)) {
        [named, at] = [{ type: undefined }, word === "auto" ? at + 1 : this.after(at + 1)];
        words.add(word);
      } else {
        const hasType = basic.length > 0 || (named !== undefined && !named.isGuessed);
        const next =
          TAGS.has(word) && !hasType
            ? this.taggedType(at, scope)
            : this.typeName(at, scope, hasType || named !== undefined, isParameter);
        if (!next) break;
        if (hasType) doubt ??= `the meaning of ${word} is not known`;
        else named = next;
        at = next.end;
      }
    }
    if (at === from || (words.size === 0 && basic.length === 0 && !named)) return undefined;
    if (named?.isGuessed && basic.length > 0) doubt ??= named.doubt;
    const type = basic.length > 0 ? typeOfWords(basic) : named ? named.type : INT;
    return {
      type,
      words,
      doubt: doubt ?? (basic.length > 0 ? undefined : named?.doubt),
      isGuessed: basic.length === 0 && named?.isGuessed === true,
      end: at,
    };
  }

  /** A word that nothing declares is taken for a type, or for a macro beside one, if a declarator follows it. */
  private typeName(
    at: number,
    scope: CScope,
    hasType: boolean,
    isParameter: boolean,
  ): NamedType | undefined {
    if (!(isName(this.text(at)) || this.text(at) === "::") || STATEMENT_WORDS.has(this.text(at))) {
      return undefined;
    }
    const { name, end: nameEnd } = this.qualifiedName(at);
    const { declaration, doubt } = scope.lookUp(name, at);
    if (!hasType && declaration) {
      return declaration.words.has("typedef")
        ? { type: declaration.type, doubt, end: this.afterTemplate(nameEnd) }
        : undefined;
    }
    let end = this.afterTemplate(nameEnd);
    const isTemplate = end > nameEnd;
    if (isTemplate && this.text(end) === "::") end = this.qualifiedName(end).end;
    let next = end;
    while (/^(?:\*|&&?|const)$/.test(this.text(next))) next++;
    const follower = this.text(next);
    const isDeclaring =
      isName(follower) && !STATEMENT_WORDS.has(follower) && !WITH_ARGUMENTS.has(follower);
    if (hasType) {
      return isDeclaring && !isTemplate && !/^(?:asm|__asm__|final|override)$/.test(follower)
        ? { type: undefined, end }
        : undefined;
    }
    const known = wellKnownType(name);
    const goesOn = next === end || /^[;=,[:)]$/.test(this.text(next + 1)) || !scope.within;
    if (known ? this.text(end) === "::" : !((isDeclaring && goesOn) || isParameter)) {
      return undefined;
    }
    if (known) return this.beginsType(at, scope) ? { type: known, end } : undefined;
    const element =
      isTemplate && /^(?:std::)?(?:vector|array)$/.test(name)
        ? this.specifiers(nameEnd + 1, scope)
        : undefined;
    if (element && /^[,>]$/.test(this.text(element.end))) {
      return {
        type: { kind: "array", of: element.type, isContainer: true },
        doubt: element.doubt,
        end,
      };
    }
    return { type: undefined, doubt: `the type ${name} is not known`, isGuessed: true, end };
  }

  /** tagged type = ("struct" | "union" | "class" | "enum") name? (":" bases)? ("{" members "}")? */
  private taggedType(from: number, scope: CScope): NamedType {
    const word = this.text(from);
    const { name, end: nameEnd } = this.qualifiedName(
      from + (word === "enum" && TAGS.has(this.text(from + 1)) ? 2 : 1),
    );
    const hasBases = /^(?::|final)$/.test(this.text(nameEnd));
    const open = hasBases ? this.seek([nameEnd, this.tokens.length], "{", ";") : nameEnd;
    if (this.text(open) !== "{") {
      const { declaration, doubt } = scope.lookUp(`${word} ${name}`, from);
      return { type: word === "enum" ? INT : declaration?.type, doubt, end: nameEnd };
    }
    const members = new CScope(this.tokens, scope, null);
    const type: CType = word === "enum" ? INT : { kind: "structure", members };
    const declare = (own: string, at: number, kind: string): void => {
      scope.declare({ name: own, at, type, scope, words: new Set([kind]) });
    };
    declare(`${word} ${name}`, from, "typedef");
    // In C++ a tag is a type by itself.
    if (name && !scope.own(name, from).declaration) declare(name, from, "typedef");
    if (word === "enum") {
      for (const [at] of this.split(this.inside(open))) declare(this.text(at), at, "const");
    } else this.members(this.inside(open), members);
    return { type, end: this.after(open) };
  }

  /** declarator = ("*" | "&" | qualifier)* (name | "(" declarator ")")? ("[" length "]" | "(" parameters ")")* */
  declarator(from: number, base: CType | undefined, scope: CScope): Declarator {
    let [at, type, isReference] = [from, base, false];
    for (; /^(?:\*|&&?)$/.test(this.text(at)) || QUALIFIERS.has(this.text(at)); at++) {
      if (this.text(at) === "*") type = { kind: "pointer", of: type };
      isReference ||= this.text(at).startsWith("&");
    }
    const isGrouped =
      this.text(at) === "(" &&
      (/^(?:[*&]|NAG_CALL)$/.test(this.text(at + 1)) ||
        (this.text(at + 2) === ")" && !this.beginsType(at + 1, scope)));
    const { name, end: nameEnd } = isGrouped
      ? { name: "", end: this.after(at) }
      : this.qualifiedName(at);
    let end = nameEnd;
    if (/\boperator$/.test(name)) {
      end = this.seek([end + (this.text(end) === "(" ? 2 : 0), this.tokens.length], "(", ";");
    }
    const list = !isGrouped && this.text(end) === "(" ? this.inside(end) : undefined;
    const suffixes: number[] = [];
    for (; this.text(end) === "[" || this.text(end) === "("; end = this.after(end)) {
      suffixes.push(end);
    }
    for (const open of suffixes.toReversed()) {
      const range = this.inside(open);
      type =
        this.text(open) === "["
          ? { kind: "array", of: type, length: range[0] < range[1] ? range : undefined }
          : { kind: "function", of: type, parameters: this.prototypeOf(range, scope) };
    }
    if (!isGrouped) return { name, at, type, isReference, list, end };
    const inner = this.nested(() => this.declarator(at + 1, type, scope));
    const isFunction = inner.type === type && type?.kind === "function";
    return { ...inner, list: inner.list ?? (isFunction ? this.inside(nameEnd) : undefined), end };
  }

  /** Whether a list holds parameters, and not values or the bare names of an old definition. */
  isPrototype([from, to]: Range, scope: CScope): boolean {
    return (
      from === to ||
      this.beginsType(from, scope) ||
      this.specifiers(from, new CScope(this.tokens, scope)) !== undefined
    );
  }

  private prototypeOf(range: Range, scope: CScope): (CType | undefined)[] | undefined {
    if (range[0] === range[1] || !this.isPrototype(range, scope)) return undefined;
    return this.nested(() => this.parameters(range, new CScope(this.tokens, scope))).map(
      ({ type }) => type,
    );
  }

  /** Declares them in the scope. */
  parameters(range: Range, scope: CScope): Declaration[] {
    return this.split(range).map(([from, to]) => {
      const specifiers =
        to - from > 1 || this.beginsType(from, scope)
          ? this.specifiers(from, scope, true)
          : undefined;
      const { name, at, type, isReference } = this.declarator(
        specifiers?.end ?? from,
        specifiers ? specifiers.type : INT,
        scope,
      );
      const words = new Set([
        ...(specifiers?.words ?? []),
        "parameter",
        ...(isReference ? ["&"] : []),
      ]);
      const decayed: CType | undefined =
        type?.kind === "array" && !type.isContainer ? { kind: "pointer", of: type.of } : type;
      const declaration = {
        name,
        at: Math.min(at, this.tokens.length - 1),
        type: decayed,
        scope,
        words,
        doubt: specifiers?.doubt,
      };
      scope.declare(declaration);
      return declaration;
    });
  }
}
