// Finds the uses of NAG's routines in C and C++.

import { type NagName, nagNameOf, qualifiedNameOf } from "../calls/names.js";
import { DOUBLE, type FortranType } from "../calls/rules.js";
import { INTEGER, SINGLE } from "./fortran/scope.js";
import {
  blanked,
  blankedString,
  Conditions,
  type Define,
  lineCounter,
  listAt,
  part,
  type Site,
  type Snippet,
  type Symbols,
  type Variable,
} from "./source.js";

/** A comment, a raw string, a string, a number with its separators, or a character. */
const HIDDEN =
  /\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)|\b(?:u8|[uUL])?R"([^ ()\\\n]{0,16})\([^]*?(?:\)\1"|$)|"(?:\\[^]|[^"\\\n])*"?|\b\d\w*(?:'\w+)+|'(?:\\.|[^'\\\n])+'/g;
const DIRECTIVE = /^[ \t]*#(?:\\\n|[^\n])*/gm;
const WORD = /(?<![\w.])[a-z_]\w*(?:::[a-z_]\w*)*/gi;

const TYPES: Readonly<Partial<Record<string, FortranType>>> = {
  double: DOUBLE,
  float: SINGLE,
  ...Object.fromEntries(
    ["int", "long", "short", "unsigned", "Integer", "size_t"].map((name) => [name, INTEGER]),
  ),
};
const TYPE_WORD = /^(?:double|float|void|char|int|long|const|Integer|NagError)$/;
/** After any other word, a name is being declared. */
const BEFORE_EXPRESSION = /^(?:return|else|do|case|co_return|throw|and|or|not)$/;
const DECLARATOR =
  /(?:\s|\b(?:const|int|long|restrict)\b)*([*&][\s*]*)?(?:const\s+)?([a-z_]\w*)\s*/iy;
/** What stands beside a name is sought within so many characters. */
const NEARBY = 200;

/** Without comments, the insides of strings, and what `#if 0` hides. Of the directives, only the bodies of macros are left. */
function codeOf(
  raw: string,
  macro: (name: string, body: string, hasParameters: boolean) => boolean,
): string {
  const code = raw.replace(HIDDEN, (text) =>
    text.startsWith("/") ? blanked(text) : /^\d/.test(text) ? text : blankedString(text),
  );
  const conditions = new Conditions();
  let [kept, end] = ["", 0];
  for (const { 0: directive, index } of code.matchAll(DIRECTIVE)) {
    const between = code.slice(end, index);
    kept += conditions.isHidden ? blanked(between) : between;
    conditions.follow(directive);
    const head = conditions.isHidden ? null : /^\s*#\s*define\s+(\w+)(\([^)]*\))?/.exec(directive);
    const body = directive.slice(head?.[0].length).replaceAll("\\\n", " \n");
    const isKept = head && macro(head[1], body.trim(), head.at(2) !== undefined);
    kept += isKept ? `${blanked(head[0].slice(0, -1))};${body}` : blanked(directive);
    end = index + directive.length;
  }
  return kept + (conditions.isHidden ? blanked(code.slice(end)) : code.slice(end));
}

/** The latest declaration of a name stands, whatever its block. */
class Declarations implements Symbols {
  readonly isComplete = false;
  readonly variables = new Map<string, Variable>();
  readonly values = new Map<string, Snippet>();

  find(name: string): Variable | undefined {
    return this.variables.get(name);
  }

  valueOf(name: string): Snippet | undefined {
    return this.values.get(name) ?? this.variables.get(name)?.constant;
  }

  /** Reads the declarators that follow a type. */
  read(text: Snippet, from: number, type: FortranType): void {
    const declarator = new RegExp(DECLARATOR);
    for (let at = from, match; (declarator.lastIndex = at), (match = declarator.exec(text.code));) {
      const [, stars = "", name] = match;
      const bounds: Snippet[] = [];
      at = declarator.lastIndex;
      if (Object.hasOwn(TYPES, name) || TYPE_WORD.test(name) || /\w/.test(text.code.charAt(at))) {
        return;
      }
      for (let list; text.code[at] === "[" && (list = listAt(text, at)); at = list.end) {
        bounds.push(list.items.at(0) ?? { code: "", raw: "" });
      }
      this.variables.set(name, {
        type,
        isPointer: stars.includes("*"),
        isProcedure: text.code[at] === "(",
        bounds: bounds.length > 0 ? bounds : undefined,
      });
      this.values.delete(name);
      while (at < text.code.length && !",;)".includes(text.code[at])) {
        if (text.code[at] === "(" && at === declarator.lastIndex) return;
        at = "([{".includes(text.code[at]) ? (listAt(text, at)?.end ?? Infinity) : at + 1;
      }
      if (text.code[at++] !== ",") return;
    }
  }

  /** Notes a number that is assigned, and forgets a variable whose address is taken. */
  follow(name: string, before: string, after: string): void {
    if (this.values.get(name)?.code === "SET_FAIL" && before.endsWith("&")) return;
    const number = /^\s*=\s*([-+]?\d+)\s*[;,]/.exec(after)?.[1];
    if (number && !/[)*]$|\belse$/.test(before)) {
      this.values.set(name, { code: number, raw: number });
    } else if (before.endsWith("&") || /^\s*[-+*/]?=(?!=)/.test(after)) this.values.delete(name);
    if (/\bSET_FAIL\s*\($/.test(before)) {
      this.values.set(name, { code: "SET_FAIL", raw: "SET_FAIL" });
    }
  }
}

function isDeclared(before: string, items: readonly Snippet[] | undefined): boolean {
  const [, word = "", star = ""] = /\b(\w+)(\s*[*&][\s*&]*)?$/.exec(before) ?? [];
  const first = /\w+(?=[\s*]|$)/y.exec(items?.at(0)?.code.trim() ?? "")?.[0] ?? "";
  return (
    TYPE_WORD.test(first) ||
    (star ? TYPE_WORD.test(word) : word !== "" && !BEFORE_EXPRESSION.test(word))
  );
}

/** The last word of each parameter, which is its name. */
const formalsOf = (items: readonly Snippet[]): string[] =>
  items.map(({ code }) => code.replace(/\[.*/s, "").match(/\w+/g)?.at(-1) ?? "");

/** @param aliases - The macros that stand for a routine. Those of this source are added. */
export function* sitesInC(
  raw: string,
  aliases: Map<string, string>,
  define: Define,
): Generator<Site> {
  const symbols = new Declarations();
  const code = codeOf(raw, (name, body, hasParameters) => {
    const target = nagNameOf(aliases.get(body) ?? body, "c");
    const isAlias =
      !hasParameters && /^\w+$/.test(body) && target !== undefined && !target.isConstant;
    if (isAlias) aliases.set(name, aliases.get(body) ?? body);
    else if (nagNameOf(name, "c")) define(name, 0, []);
    else if (/^\(?[\d.e+-]+\)?$/i.test(body)) {
      symbols.variables.set(name, {
        type: /[.e]/i.test(body) ? DOUBLE : INTEGER,
        constant: { code: body, raw: body },
      });
    }
    return !isAlias;
  });
  const text = { code, raw };
  const lineOf = lineCounter(code);
  for (const { 0: word, index } of code.matchAll(WORD)) {
    const end = index + word.length;
    const before = code.slice(Math.max(index - NEARBY, 0), index).trimEnd();
    const after = code.slice(end, end + NEARBY);
    if (before.endsWith("->") || before.endsWith(".")) continue;
    if (Object.hasOwn(TYPES, word)) symbols.read(text, end, TYPES[word] as FortranType);
    const name: NagName | undefined = word.includes("::")
      ? qualifiedNameOf(word)
      : nagNameOf(aliases.get(word) ?? word, "c");
    const gap = /^\s*\(/.exec(after)?.[0].length;
    const mayBeDefined = /[\w*&]$/.test(before);
    const list = gap && (name ?? mayBeDefined) ? listAt(text, end + gap - 1) : undefined;
    if (gap && isDeclared(before, list?.items)) {
      const hasBody =
        list &&
        /^\s*(?:\{|(?:double|int|Integer)\s)/.test(part(text, list.end, list.end + NEARBY).code);
      if (hasBody) define(word, lineOf(index), formalsOf(list.items));
    } else if (name && (gap ?? isRoutineItself(name, before, symbols.find(word)))) {
      yield {
        language: "c",
        line: lineOf(index),
        name,
        actuals: gap ? list?.items : name.isConstant ? [] : undefined,
        symbols,
      };
    } else symbols.follow(word, before, after);
  }
}

/** Without parentheses, a name is a constant of NAG's, a routine whose address is taken, or a variable of the program's. */
function isRoutineItself(
  { isConstant, routine }: NagName,
  before: string,
  variable: Variable | undefined,
): boolean {
  if (variable ?? isDeclared(before, [])) return false;
  return (
    isConstant === true || (/^[a-z]\d\d[a-z]{2}[cf]$/.test(routine) && /[=(,&?:{]$/.test(before))
  );
}
