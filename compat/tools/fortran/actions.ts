// Tells Fortran's executable statements apart.

import { listAt, part, type Snippet } from "../syntax/snippet.js";
import { NAME } from "./expressions.js";

export type ActionKind =
  | "assignment"
  | "call"
  | "allocate"
  /** PRINT and WRITE. */
  | "output"
  /** It may set any variable that it names, as READ does. */
  | "input"
  /** It sets nothing but through the functions that it refers to. */
  | "plain"
  | "if"
  | "else-if"
  | "else"
  | "select"
  | "case"
  | "default"
  | "do"
  /** BLOCK, ASSOCIATE and the like, which run once. */
  | "block"
  | "end"
  | "exit"
  | "cycle"
  | "go-to"
  | "return"
  | "entry"
  | "unknown";

export interface Action extends Snippet {
  readonly kind: ActionKind;
  /** The words that begin it, without blanks. The snippet is what follows them. */
  readonly keyword: string;
  /** Where the snippet begins in the statement. */
  readonly offset: number;
  /** The name that it gives to its construct. */
  readonly name?: string | undefined;
}

const KEYWORDS: readonly (readonly [ActionKind, string])[] = [
  ["call", "call(?=[a-z])"],
  ["else-if", String.raw`elseif(?=\()`],
  [
    "plain",
    String.raw`continue$|elsewhere|end(?:where|forall)|(?:where|deallocate|nullify)(?=\()|pause|sync[a-z]+`,
  ],
  ["else", String.raw`else(?=[\w$]*$)`],
  [
    "input",
    String.raw`endfile|read|backspace|rewind|flush|accept|assign|(?:open|close|inquire|wait|forall|lock|unlock)(?=\()`,
  ],
  ["end", "end(?:if|do|select|block|associate|critical)"],
  ["output", String.raw`print|write(?=\()|type(?=[*\d"])`],
  ["allocate", String.raw`allocate(?=\()`],
  ["select", String.raw`select(?:case|type|rank)(?=\()`],
  ["default", "(?:case|class|rank)default"],
  ["case", String.raw`(?:case|typeis|classis|rank)(?=\()`],
  ["do", String.raw`do\d*,?(?:$|while(?=\()|concurrent(?=\((?!integer))|(?=${NAME}=))`],
  ["block", String.raw`block$|critical$|associate(?=\()`],
  ["exit", String.raw`exit(?=[\w$]*$)`],
  ["cycle", String.raw`cycle(?=[\w$]*$)`],
  ["go-to", "goto"],
  ["return", "return|(?:error)?stop"],
];
const KEYWORD = new RegExp(`^(?:${KEYWORDS.map(([, pattern]) => `(${pattern})`).join("|")})`);
const CONSTRUCT_NAME = new RegExp(`^(${NAME}):(?=[a-z])`);

/** The place of the equals sign of an assignment, or -1. As blanks mean nothing, a variable may begin like a keyword. */
export function equalsAt({ code }: Snippet): number {
  let found = -1;
  for (let at = 0, depth = 0; at < code.length; at++) {
    const mark = code[at];
    if (mark === "(" || mark === "[") depth++;
    else if (mark === ")" || mark === "]") {
      // A word after the parentheses begins another statement, as in WHERE (M) X = 0.
      if (--depth === 0 && found < 0 && /\w/.test(code.charAt(at + 1))) return -1;
    } else if (depth === 0 && (mark === "," || mark === ":")) return -1;
    else if (depth === 0 && mark === "=" && found < 0) found = at;
  }
  return found;
}

/** A logical IF gives three actions, as if it were written with THEN and END IF. */
export function actionsOf(statement: Snippet, from = 0): Action[] {
  const name = CONSTRUCT_NAME.exec(statement.code.slice(from))?.[1];
  const start = from + (name ? name.length + 1 : 0);
  const text = start === 0 ? statement : part(statement, start);
  const action = (kind: ActionKind, keyword = "", end?: number): Action => {
    const { code, raw } = keyword === "" ? text : part(text, keyword.length, end);
    return { kind, keyword, code, raw, offset: start + keyword.length, name };
  };
  if (text.code.includes("=") && equalsAt(text) > 0) return [action("assignment")];

  const end = text.code.startsWith("if(") ? listAt(text, "if".length, Infinity)?.end : undefined;
  if (end !== undefined) {
    const rest = text.code.slice(end);
    if (rest === "then") return [action("if", "if", end)];
    if (/^\d+,\d+,\d+$/.test(rest)) return [action("go-to", "if")];
    // No IF statement may follow another, but for the arithmetic one.
    if (from > 0) return [action("unknown")];
    return [action("if", "if", end), ...actionsOf(statement, start + end), action("end", "if", 0)];
  }
  const match = KEYWORD.exec(text.code);
  const kind = match && KEYWORDS[match.indexOf(match[0], 1) - 1][0];
  return [kind ? action(kind, match[0]) : action("unknown")];
}
