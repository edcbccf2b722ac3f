// From the bytes of a file to its records: JSON Lines, a JSON array, or CSV.
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { isComment, spreadsheetRecords } from "./spreadsheet.js";

export interface Entry {
  readonly line: number;
  /** Throws if the entry is malformed. */
  readonly read: () => unknown;
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Any other code page can differ only in remarks. */
function decode(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new Error("it is in UTF-32. Save it as UTF-8");
  if (/^(504b0304|d0cf11e0)/.test(start)) {
    throw new Error("it is a workbook or an archive. Save it as CSV");
  }
  if (/^(fffe|..00)/.test(start)) return new TextDecoder("utf-16le").decode(bytes);
  if (/^(feff|00)/.test(start)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** One JSON value, in which comments and trailing commas are allowed. An array gives its elements. */
function jsonRecords(text: string): Entry[] {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  // Offsets are asked for in order, so the text is counted once.
  let line = 1;
  let counted = 0;
  const lineOf = (offset: number): number => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
  if (!tree || errors.length > 0) {
    const { offset, error } = errors[0];
    const read = (): never => {
      throw new Error(`the JSON is broken here (${printParseErrorCode(error)})`);
    };
    return [{ line: lineOf(offset), read }];
  }
  const nodes = tree.type === "array" ? (tree.children ?? []) : [tree];
  return nodes.map((node) => ({
    line: lineOf(node.offset),
    read: () => getNodeValue(node) as unknown,
  }));
}

export function recordsIn(bytes: Buffer): Entry[] {
  const lines = decode(bytes)
    .replaceAll("\ufeff", "")
    .replace(/\p{Cc}$/u, "")
    .split(/\r\n?|\n/);
  const content = lines.map((line) => (isComment(line) ? "" : line.trim()));
  const opening = content.find(Boolean);
  if (opening === undefined) return [];
  const hasObjectLines = content.some((line) => /^\{.*\},?$/.test(line));
  if (/^\[\s*($|[{\]])/.test(opening) || (opening.startsWith("{") && !hasObjectLines)) {
    return jsonRecords(content.join("\n"));
  }
  if (!hasObjectLines) return spreadsheetRecords(lines);
  return content.flatMap((line, i) =>
    line === ""
      ? []
      : jsonRecords(line.replace(/,$/, "")).map(({ read }) => ({ line: i + 1, read })),
  );
}
