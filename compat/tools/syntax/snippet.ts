// Pieces of source text, and the lists in their brackets.

/** In `code`, comments are blank, and each string is blank between two double quotes. `raw` has the same length, and has the strings. */
export interface Snippet {
  readonly code: string;
  readonly raw: string;
}

export const snippetOf = (code: string): Snippet => ({ code, raw: code });

export const part = ({ code, raw }: Snippet, from: number, to?: number): Snippet => ({
  code: code.slice(from, to),
  raw: raw.slice(from, to),
});

/** A list of arguments is followed for no more characters than this. */
const LONGEST_LIST = 100_000;

/** The items of the list whose bracket opens at a place, and the place after it. Undefined if it is not closed. */
export function listAt(
  text: Snippet,
  open: number,
  longest = LONGEST_LIST,
): { items: Snippet[]; end: number } | undefined {
  const { code } = text;
  const items: Snippet[] = [];
  const limit = Math.min(code.length, open + longest);
  for (let at = open, depth = 0, start = open + 1; at < limit; at++) {
    const mark = code[at];
    if (mark === "(" || mark === "[" || mark === "{") depth++;
    else if (mark === ")" || mark === "]" || mark === "}") depth--;
    if (depth > 0 && !(depth === 1 && mark === ",")) continue;
    const item = part(text, start, at);
    if (depth > 0 || items.length > 0 || item.code.trim() !== "") items.push(item);
    if (depth === 0) return { items, end: at + 1 };
    start = at + 1;
  }
  return undefined;
}

/** The items between the outermost commas. */
export const itemsOf = ({ code, raw }: Snippet): Snippet[] =>
  listAt({ code: `(${code})`, raw: `(${raw})` }, 0, Infinity)?.items ?? [];

/** Keeps the length and the line ends. */
export const blanked = (text: string): string =>
  text.replace(/[^\n]+/g, (line) => " ".repeat(line.length));
export const blankedString = (text: string): string =>
  text.length < 2 ? " " : `"${blanked(text.slice(1, -1))}"`;

/** The line of each place in a text, for places that come in ascending order. */
export function lineCounter(text: string): (at: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (at) => {
    for (; next >= 0 && next < at; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}
