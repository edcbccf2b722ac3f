// The preprocessor's macros, which C and Fortran share.

import { type Branch, holdsIn } from "./conditions.js";
import { isNumber, textOf, type Token } from "./parser.js";

export interface SourceToken extends Token {
  readonly file: string;
  readonly line: number;
  readonly branch: Branch;
  /** The macro from whose body it comes. */
  readonly macro?: Macro;
  /** Why another token may stand in its place. */
  readonly doubt?: string | undefined;
}

export interface Macro {
  readonly name: string;
  readonly formals: readonly string[] | undefined;
  readonly body: readonly SourceToken[];
  readonly branch: Branch;
}

/** Files that include files are followed so deep. */
export const MOST_INCLUDES = 16;

/** Macros within macros can double a text at each step. Beyond these limits, a macro is left as it stands. */
const MOST_DEPTH = 50;
const MOST_TOKENS = 100_000;

/** Whether a macro stands for one number, and so can keep its name. */
export const isNumeral = ({ formals, body }: Macro): boolean =>
  !formals && body.length === 1 && isNumber(body[0].text);

/** The arguments in the parentheses that open at a place, and the place after them. */
function actualsAt(
  tokens: readonly SourceToken[],
  open: number,
): { actuals: SourceToken[][]; end: number } | undefined {
  if (tokens.at(open)?.text !== "(") return undefined;
  const actuals: SourceToken[][] = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (text === ")" && depth-- === 0) return { actuals, end: at + 1 };
    if (text === "(") depth++;
    if (text === "," && depth === 0) actuals.push([]);
    else actuals[actuals.length - 1].push(tokens[at]);
  }
  return undefined;
}

export class Macros {
  /** A name has several definitions if the branches of a preprocessor condition differ on it. */
  private readonly definitions = new Map<string, Macro[]>();
  private budget = 0;

  /** @param isSought - Of several definitions, one that has such a word is taken. */
  constructor(private readonly isSought: (word: string) => boolean = () => false) {}

  has(name: string): boolean {
    return this.definitions.has(name);
  }

  get isEmpty(): boolean {
    return this.definitions.size === 0;
  }

  /** The definitions that may hold. */
  candidates(name: string): readonly Macro[] {
    return this.definitions.get(name) ?? [];
  }

  /** @param tokens - Those after the word `define`. */
  define(tokens: readonly SourceToken[]): Macro | undefined {
    if (tokens.length === 0) return undefined;
    const [{ text: name, branch }] = tokens;
    const list = tokens.at(1)?.followsSpace === false ? actualsAt(tokens, 1) : undefined;
    const formals = list?.actuals.map((formal) => textOf(formal).replace(/^\.+$/, "__VA_ARGS__"));
    const macro = { name, formals, body: tokens.slice(list?.end ?? 1), branch };
    this.undefine(name, branch);
    this.definitions.set(name, [...this.candidates(name), macro]);
    return macro;
  }

  /** Under a condition, an earlier definition may or may not go on. */
  undefine(name: string, branch: Branch): void {
    const kept = this.candidates(name)
      .filter((macro) => !holdsIn(branch, macro.branch))
      .map((macro) => (holdsIn(macro.branch, branch) ? { ...macro, branch: "?" } : macro));
    if (kept.length > 0) this.definitions.set(name, kept);
    else this.definitions.delete(name);
  }

  expand(tokens: readonly SourceToken[], active: readonly string[] = []): SourceToken[] {
    const expanded: SourceToken[] = [];
    for (let at = 0; at < tokens.length;) {
      const token = tokens[at++];
      const macro = active.includes(token.text) ? undefined : this.definitionFor(token);
      const list = macro?.formals && actualsAt(tokens, at);
      if (!macro || (macro.formals && !list)) {
        const doubt = macro && `the macro ${macro.name} is not expanded`;
        expanded.push(doubt ? { ...token, doubt } : token);
        continue;
      }
      if (active.length === 0) this.budget = MOST_TOKENS;
      if (active.length > MOST_DEPTH || this.budget < 0) {
        expanded.push({ ...token, doubt: `the macro ${macro.name} is too long to expand` });
        continue;
      }
      at = list?.end ?? at;
      const body = this.bodyOf(macro, token, list?.actuals ?? [], active);
      this.budget -= body.length;
      for (const each of this.expand(body, [...active, macro.name])) expanded.push(each);
    }
    return expanded;
  }

  private definitionFor({ text, branch }: SourceToken): Macro | undefined {
    const all = this.definitions.get(text);
    return (
      all?.findLast((macro) => holdsIn(macro.branch, branch)) ??
      all?.find(({ body }) => body.some((token) => this.isSought(token.text))) ??
      all?.at(-1)
    );
  }

  private bodyOf(
    macro: Macro,
    use: SourceToken,
    actuals: readonly SourceToken[][],
    active: readonly string[],
  ): SourceToken[] {
    const { name, formals = [], body } = macro;
    const doubt = holdsIn(macro.branch, use.branch)
      ? use.doubt
      : `the macro ${name} depends on a preprocessor condition`;
    const made = (text: string, followsSpace: boolean): SourceToken => ({
      ...use,
      text,
      followsSpace,
      macro,
      doubt,
    });
    const actualFor = (formal: string): SourceToken[] | undefined => {
      const place = formals.indexOf(formal);
      if (place < 0) return undefined;
      const given = actuals.slice(place, formal === "__VA_ARGS__" ? undefined : place + 1);
      return given.flatMap((actual, i) => (i > 0 ? [made(",", false), ...actual] : actual));
    };
    const result: SourceToken[] = [];
    body.forEach(({ text, followsSpace }, i) => {
      const [before, after] = [i > 0 ? body[i - 1].text : "", body.at(i + 1)?.text];
      const actual = actualFor(text);
      if (text === "##" || (text === "#" && actualFor(after ?? ""))) return;
      const own = actual ?? [made(text, i === 0 ? use.followsSpace : followsSpace)];
      const last = before === "##" && own.length > 0 ? result.pop() : undefined;
      if (before === "#" && actual) result.push(made(JSON.stringify(textOf(actual)), followsSpace));
      else if (last) result.push({ ...last, text: last.text + own[0].text }, ...own.slice(1));
      else if (!actual || after === "##") result.push(...own);
      else for (const each of this.expand(actual, [...active, ""])) result.push(each);
    });
    return result;
  }
}
