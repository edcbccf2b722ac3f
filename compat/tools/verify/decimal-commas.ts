// Whether a comma between two digits of an expression marks decimals, or parts two arguments.
import { builtInFor, keywordsOf } from "./built-ins.js";
import { KIND } from "./kinds.js";
import type { Scope } from "./scope.js";

/** Only digits that are neither part of a name nor of a real can go on after a decimal comma. */
const ENDS_IN_WHOLE_NUMBER = /(?<![\w$.]|[\d.][de][-+])\d+$/i;
const BEGINS_WITH_DECIMALS = /^\d+(?![\d.])/;
const IS_KIND = new RegExp(String.raw`^${KIND}\s*\)`);

/** Fortran lets only these take both a whole number and a kind. */
const CONVERSIONS = ["real", "int"];

/** @param callee - The name before the innermost bracket, with the dot of a member. Square brackets have none. */
function isDecimal(
  callee: string | undefined,
  before: string,
  after: string,
  scope: Scope,
): boolean {
  if (callee === undefined || /\.[a-z]/i.test(callee) || scope.find(callee, false)) return false;
  const builtIn = builtInFor(callee);
  const second = builtIn && keywordsOf(builtIn, 2).at(1);
  if (!builtIn || !second) return true;
  const isOptional = second === "kind" || builtIn.name === "atan";
  if (!isOptional || !ENDS_IN_WHOLE_NUMBER.test(before) || !BEGINS_WITH_DECIMALS.test(after)) {
    return false;
  }
  if (second === "kind" && !IS_KIND.test(after)) return true;
  // Both readings make sense, so the function and the file must speak for the same one.
  if (CONVERSIONS.includes(builtIn.name) !== scope.hasDecimalCommas) return scope.hasDecimalCommas;
  throw new Error(
    `the comma in ${callee} may mark decimals or separate two arguments. Write a point, or a space after the comma`,
  );
}

export function withDecimalPoints(text: string, scope: Scope): string {
  const callees: (string | undefined)[] = [""];
  return text.replace(
    /(\.?[\w$]*)\s*\(|[[\])]|(?<=\d),(?=\d)/g,
    (token, name: string | undefined, at: number) => {
      if (token === ")" || token === "]") callees.pop();
      else if (token !== ",") callees.push(name);
      if (token !== ",") return token;
      const [before, after] = [text.slice(0, at), text.slice(at + 1)];
      if (!isDecimal(callees.at(-1), before, after, scope)) return token;
      if (/(?<![\d.])[1-9]\d{0,2}$/.test(before) && /^\d{3}(?!\d)/.test(after)) {
        throw new Error(
          `the comma in "${text}" may mark decimals or thousands. Write a point, or no mark`,
        );
      }
      return ".";
    },
  );
}
