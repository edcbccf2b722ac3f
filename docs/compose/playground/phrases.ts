// The form in which a line of a message is compared with a query.

/** A number, or a list of them. */
const NUMBERS = /(?:(?<![a-z_\d])-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|nan|infinity)\b[\s,]*)+/g;

/** Its words and signs in lower case, with a space on either side of each. */
export function literalPhraseOf(text: string): string {
  return ` ${(text.toLowerCase().match(/\w+|[#<>=]+/g) ?? []).join(" ")} `;
}

/** The same with # for any number, as a line has other values at every call. */
export const phraseOf = (text: string): string =>
  literalPhraseOf(text.toLowerCase().replace(NUMBERS, " # "));
