// From the lines of a file to its records, one at a time: JSON Lines, a JSON array, or CSV.
import { isDeepStrictEqual } from "node:util";
import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { RECORD_FORMAT } from "../common/record-format.js";
import { isComment } from "./csv-rows.js";
import { knownName, REMARKS } from "./fields.js";
import { spreadsheetRecords } from "./spreadsheet.js";
import type { Lines } from "../common/encodings.js";
import { findIn } from "../common/text-file.js";

export interface Entry {
  readonly line: number;
  /** Throws if the entry is malformed. */
  readonly read: () => unknown;
  readonly hasDecimalCommas?: boolean;
}

/** A line that may be a case or not. */
export interface Doubt {
  readonly line: number;
  readonly routine: string;
  /** Why, and how to say which it is. */
  readonly doubt: string;
}

/** What `quadrature-d01 record` writes is JSON Lines too, and begins so. */
const RECORD_OF_A_RUN = new RegExp(String.raw`^\{\s*"format"\s*:\s*"${RECORD_FORMAT}"`);

/** So much is shown of the place where JSON is broken. */
const LONGEST_WORD = 20;

function broken(line: number, cause: string): Entry {
  const read = (): never => {
    throw new Error(`the JSON is broken here (${cause})`);
  };
  return { line, read };
}

/**
 * Of a key with two values, JSON keeps only the last.
 *
 * @param unread - The keys of this object whose values do not matter.
 */
function refuseRepeatedKeys({ type, children = [] }: Node, unread: readonly string[] = []): void {
  if (type === "array") for (const element of children) refuseRepeatedKeys(element);
  if (type !== "object") return;
  const values = new Map<string, Node>();
  for (const { children: [key, value] = [] } of children) {
    const name = key.value as string;
    if (knownName(name, unread) !== undefined) continue;
    const earlier = values.get(name);
    if (earlier && !isDeepStrictEqual(getNodeValue(earlier), getNodeValue(value))) {
      throw new Error(`"${name}" is given twice`);
    }
    values.set(name, value);
    refuseRepeatedKeys(value);
  }
}

/** One JSON value, in which comments and trailing commas are allowed. An array gives its elements. */
function jsonRecords(text: string, line: number, ignore: readonly string[]): Entry[] {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) {
    const { offset, length, error } = errors[0];
    const breaks = text.slice(0, offset).split("\n").length - 1;
    const word = text.slice(offset, offset + Math.min(length, LONGEST_WORD));
    return [broken(line + breaks, `${printParseErrorCode(error)}${word && ` at ${word}`}`)];
  }
  const nodes = tree.type === "array" ? (tree.children ?? []) : [tree];
  const read = (node: Node): unknown => {
    refuseRepeatedKeys(node, [...REMARKS, ...ignore]);
    return getNodeValue(node);
  };
  return nodes.map((node) => ({ line, read: () => read(node) }));
}

/** Cuts a document into its outermost objects, and checks what stands between them. */
function* documentRecords(lines: Iterable<string>, ignore: readonly string[]): Generator<Entry> {
  let [line, firstLine, depth] = [0, 0, 0];
  let [object, between] = ["", ""];
  let isInComment = false;
  let [isArray, isFirst] = [false, true];
  for (const text of lines) {
    line++;
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|\/[/*]|[^"{}/]+|[^]/y;
    while (tokens.lastIndex < text.length) {
      if (isInComment) {
        const end = text.indexOf("*/", tokens.lastIndex);
        isInComment = end < 0;
        tokens.lastIndex = isInComment ? text.length : end + 2;
        continue;
      }
      const token = tokens.exec(text)?.[0] ?? "";
      if (token === "//") break;
      if (token === "/*") isInComment = true;
      else if (depth > 0 || token === "{") {
        if (depth === 0) {
          if (isFirst) isArray = between !== "";
          if (between !== (isFirst ? (isArray ? "[" : "") : ",")) {
            yield broken(line, "cases must be objects in one array, with a comma between them");
          }
          [object, between, firstLine, isFirst] = ["", "", line, false];
        }
        object += token;
        depth += Number(token === "{") - Number(token === "}");
        if (depth === 0) yield* jsonRecords(object, firstLine, ignore);
      } else between += token.replace(/\s/g, "");
    }
    if (depth > 0) object += "\n";
  }
  const ending = isFirst ? /^\[\]$/ : isArray ? /^,?\]$/ : /^$/;
  if (depth > 0) yield* jsonRecords(object, firstLine, ignore);
  else if (isInComment || !ending.test(between)) {
    yield broken(line, "the array is not closed properly");
  }
}

export function* recordsIn(lines: Lines, ignore: readonly string[] = []): Generator<Entry | Doubt> {
  function* content(): Generator<string> {
    for (const line of lines()) yield isComment(line) ? "" : line.trim();
  }
  const opening = findIn(content(), Boolean);
  if (opening === undefined) return;
  if (RECORD_OF_A_RUN.test(opening)) {
    throw new Error(
      "it is the record of a run, and holds no cases. Give it to `quadrature-d01 compare`, with the program to compare",
    );
  }
  const isArray = /^\[\s*($|[{\]/])/.test(opening);
  if (!isArray && findIn(content(), (line) => /^\{.*\},?$/.test(line))) {
    let line = 0;
    for (const text of content()) {
      line++;
      if (text !== "") yield* jsonRecords(text.replace(/,$/, ""), line, ignore);
    }
  } else if (isArray || opening.startsWith("{")) yield* documentRecords(content(), ignore);
  else yield* spreadsheetRecords(lines, ignore);
}
