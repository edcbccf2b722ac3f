// The lists in an expression's brackets. JavaScript would take a keyword for an assignment, and drop what is too much.
import { type BuiltIn, builtInFor, keywordsOf } from "./built-ins.js";
import { DOUBLE_KIND } from "./kinds.js";
import type { Scope } from "./scope.js";
import { counted } from "../common/words.js";

type Tokens = readonly string[];

interface Argument {
  readonly keyword?: string;
  readonly value: Tokens;
}

const significant = (tokens: Tokens): Tokens => tokens.filter((token) => token.trim() !== "");
export const isName = (token = ""): boolean => /^[a-z_$]/i.test(token);

function argumentOf(tokens: Tokens): Argument {
  const [first, second, third] = significant(tokens);
  return isName(first) && second === "=" && third !== "="
    ? { keyword: first.toLowerCase(), value: tokens.slice(tokens.indexOf("=") + 1) }
    : { value: tokens };
}

function inOrder(builtIn: BuiltIn, given: readonly Argument[], scope: Scope): Tokens[] {
  const { name } = builtIn;
  const keywords = keywordsOf(builtIn, given.length);
  if (given.length > keywords.length) {
    throw new Error(`${name} takes at most ${counted(keywords.length, "argument")}`);
  }
  const values = new Map<string, Tokens>();
  for (const [i, { keyword, value }] of given.entries()) {
    if (!keyword && i > 0 && given[i - 1].keyword) {
      throw new Error(`in ${name}, an argument without a keyword follows a keyword`);
    }
    const place = keyword ?? keywords[i];
    if (!keywords.includes(place)) {
      throw new Error(`${name} has no argument "${place}" here. It takes ${keywords.join(", ")}`);
    }
    if (values.has(place)) throw new Error(`${name} is given its argument "${place}" twice`);
    values.set(place, value);
  }
  return keywords.slice(0, given.length).map((keyword) => {
    const value = values.get(keyword);
    if (!value) throw new Error(`${name} lacks its argument "${keyword}"`);
    // An array has one dimension here. A mask, which Fortran allows in this place, must not pass unheeded.
    if (keyword === "dim" && value.join("").trim() !== "1") {
      throw new Error(`in ${name}, the array can be followed only by dim, which must be 1`);
    }
    // A kind that has a name counts as double precision, as it does after a number.
    const [word, ...more] = significant(value);
    const isNamedKind =
      keyword === "kind" && isName(word) && more.length === 0 && !scope.find(word, false);
    return isNamedKind ? [String(DOUBLE_KIND)] : value;
  });
}

/** @param before - The tokens up to the opening bracket, the last of which names the function. */
function argumentsOf(before: Tokens, items: readonly Tokens[], scope: Scope): readonly Tokens[] {
  const callee = before[before.length - 1];
  // JavaScript allows a comma after the last argument.
  const given = items
    .filter((item, i) => i < items.length - 1 || significant(item).length > 0)
    .map(argumentOf);
  if (before.at(-2) !== "." && !scope.find(callee, false)) {
    const builtIn = builtInFor(callee);
    return builtIn ? inOrder(builtIn, given, scope) : items;
  }
  if (given.some(({ keyword }) => keyword)) {
    throw new Error(`the keywords of ${callee} are not known. Give its arguments by position`);
  }
  return items;
}

/** Outside a call, JavaScript keeps only what follows the last comma. What stands before must do something. */
function refuseDropped(items: readonly Tokens[], scope: Scope): void {
  const acts = (token: string): boolean =>
    token === "=" || scope.find(token, false)?.isUsers === true;
  if (!items.slice(0, -1).every((item) => item.some(acts))) {
    throw new Error("there is a comma outside any call. For decimals, write a point");
  }
}

const joined = (items: readonly Tokens[]): string[] =>
  items.flatMap((item, i) => (i > 0 ? [",", ...item] : item));

/** The same tokens, with each intrinsic's arguments in order and without keywords, and with Fortran's /= as !=. */
export function byPosition(tokens: Tokens, scope: Scope): string[] {
  // A function of JavaScript has other uses for commas and for /=.
  const isFormula = !tokens.includes("=>") && !tokens.includes("{");
  const listAfter = (before: Tokens, list: readonly Tokens[]): readonly Tokens[] => {
    const last = before.at(-1);
    if (isName(last)) return argumentsOf(before, list, scope);
    if (isFormula && last !== ")" && last !== "]") refuseDropped(list, scope);
    return list;
  };
  const outer: string[][][] = [];
  let items: string[][] = [[]];
  for (const token of tokens) {
    const enclosing = /^[)\]}]$/.test(token) ? outer.pop() : undefined;
    if (enclosing) {
      const item = enclosing[enclosing.length - 1];
      const before = significant(item).slice(0, -1);
      item.push(...joined(token === ")" ? listAfter(before, items) : items), token);
      items = enclosing;
    } else if (token === ",") items.push([]);
    else items[items.length - 1].push(token === "/=" && isFormula ? "!=" : token);
    if (/^[([{]$/.test(token)) {
      outer.push(items);
      items = [[]];
    }
  }
  // A bracket that is left open is for JavaScript to refuse.
  return outer.length > 0 ? [...tokens] : joined(listAfter([], items));
}
