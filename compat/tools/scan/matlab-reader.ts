// Finds the uses of the NAG Toolbox in MATLAB.

import { nagNameOf } from "../calls/names.js";
import { DOUBLE } from "../calls/rules.js";
import {
  blanked,
  blankedString,
  type Define,
  lineCounter,
  listAt,
  type Site,
  type Snippet,
  type Symbols,
  type Variable,
} from "./source.js";

/** A continuation, a comment, or a string. A quote straight after an operand is a transpose. */
const HIDDEN = /\.\.\..*\n?|[%#].*|(?<![\w)\]}.'"])'(?:[^'\n]|'')*'?|"(?:[^"\n]|"")*"?/g;
const WORD = /(?<![\w.])[a-z]\w*/gi;
const HEADER = /^[ \t]*function\b(?:([^=\n(]*)=)?[ \t]*([a-z]\w*)[ \t]*(?:\(([^)]*)\))?/gim;
const ASSIGNMENT =
  /(?:\[([^[\]\n]*)\]|(?<![\w.])([a-z]\w*)(?:\([^()\n]*\)|\{[^{}\n]*\}|\.\w+)*)[ \t]*=(?!=)[ \t]*(@?)/gi;
const OTHER_VARIABLES = /@\(([^()]*)\)|^[ \t]*(?:global|persistent)\b(.*)/gm;
/** The outputs of a call are sought within so many characters before it. */
const NEARBY = 2000;

function withoutBlockComments(raw: string): string {
  let depth = 0;
  const lines = raw.split("\n").map((line) => {
    const mark = line.trim();
    if (mark === "%{") depth++;
    const kept = depth > 0 ? blanked(line) : line;
    if (mark === "%}" && depth > 0) depth--;
    return kept;
  });
  return lines.join("\n");
}

const namesIn = (list = ""): string[] => list.match(/(?<![\w.(])[a-z]\w*|~/gi) ?? [];

/** A name that is assigned anywhere in a file is a variable in all of it. */
function variablesOf(code: string): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const note = (list: string | undefined, variable: Variable): void => {
    for (const name of namesIn(list)) variables.set(name, variable);
  };
  for (const match of code.matchAll(HEADER)) {
    note(match.at(3), { isDummy: true });
    note(match[2], { isProcedure: true });
  }
  for (const match of code.matchAll(OTHER_VARIABLES)) {
    note(match.at(1) ?? match.at(2), { isDummy: true });
  }
  for (const match of code.matchAll(ASSIGNMENT)) {
    note(
      match.at(1) ?? match.at(2),
      match[3] ? { isProcedure: true } : { type: DOUBLE, bounds: [] },
    );
  }
  return variables;
}

/** What takes the outputs of a call that is all of the right side of an assignment. */
function outputsOf(before: string, after: string): string[] {
  const statement = before
    .slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf(";")) + 1)
    .trim();
  if (!statement.endsWith("=") || !/^[ \t]*(?:[;,\n]|$)/.test(after)) return [];
  const left = statement.slice(0, -1).trim();
  if (!left.endsWith("]")) return left.match(/[a-z][\w.]*(?:\([^()]*\))?$/i) ?? [];
  return left.slice(left.lastIndexOf("[") + 1, -1).match(/(?:[^\s,()]|\([^()]*\))+/g) ?? [];
}

export function* sitesInMatlab(raw: string, define: Define): Generator<Site> {
  const code = withoutBlockComments(raw).replace(HIDDEN, (text) =>
    /^['"]/.test(text) ? blankedString(text) : " ".repeat(text.length),
  );
  const text: Snippet = { code, raw };
  const lineOfHeader = lineCounter(raw);
  for (const match of code.matchAll(HEADER)) {
    define(match[2], lineOfHeader(match.index), namesIn(match.at(3)));
  }

  const variables = variablesOf(code);
  const symbols: Symbols = {
    find: (name) => variables.get(name),
    valueOf: () => undefined,
    isComplete: false,
  };
  const lineOf = lineCounter(raw);
  for (const { 0: word, index } of code.matchAll(WORD)) {
    const isIndirect = word === "feval" || word === "str2func";
    if (!isIndirect && (variables.has(word) || !nagNameOf(word, "matlab"))) continue;
    const end = index + word.length;
    const gap = /^[ \t]*\(/.exec(code.slice(end, end + NEARBY))?.[0].length;
    const list = gap ? listAt(text, end + gap - 1) : undefined;
    const first = isIndirect ? list?.items.at(0) : undefined;
    const quote = first?.code.indexOf('"') ?? -1;
    const name = nagNameOf(
      first && quote >= 0 ? first.raw.slice(quote + 1, first.code.lastIndexOf('"')) : word,
      "matlab",
    );
    if (!name) continue;
    const isHandle = code[index - 1] === "@" || word === "str2func";
    const last = list?.end ?? end;
    yield {
      language: "matlab",
      line: lineOf(first && gap ? end + gap + quote : index),
      name,
      actuals: isHandle ? undefined : gap ? list?.items.slice(isIndirect ? 1 : 0) : [],
      outputs: outputsOf(
        code.slice(Math.max(index - NEARBY, 0), index),
        code.slice(last, last + NEARBY),
      ),
      symbols,
    };
  }
}
