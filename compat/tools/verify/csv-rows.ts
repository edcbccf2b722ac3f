// The rows of CSV as spreadsheets save it.
import { type CsvError, parse } from "csv-parse/sync";
import { SPREADSHEET_ERROR } from "./bad-cells.js";
import { tidy } from "./expression.js";

/** Lines are parsed this many at a time, so that memory does not grow with the file. */
const BATCH_LINES = 500;

const DELIMITERS = [",", ";", "\t", "|"];

export const COMMENT_MARK = /^[\s"]*(#|\/\/|!|%|```)/;

/** A row may begin with a cell such as #N/A, and must not pass for a comment. */
export const isComment = (line: string): boolean =>
  COMMENT_MARK.test(line) && !SPREADSHEET_ERROR.test(/[^\s"][^,;\t|"]*/.exec(line)?.[0] ?? "");

interface Header {
  readonly line: number;
  readonly delimiter: string;
}

/** The header is the first line with a cell "routine". What stands above it is a title. */
export function findHeader(lines: Iterable<string>): Header {
  let line = 0;
  for (const text of lines) {
    line++;
    const delimiter = DELIMITERS.find((mark) => {
      const cells = text.split(mark);
      return cells.length > 1 && cells.some((cell) => /^["'\s]*routine["'\s]*$/i.test(cell));
    });
    if (delimiter && !isComment(text)) return { line, delimiter };
  }
  throw new Error('it is not JSON, and has no header with a column "routine"');
}

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Set for a line that is no row of the table. Its cells are those that it would have as one. */
  readonly hidden?: "by a mark" | "above the header" | "in quotes";
}

/** An apostrophe is a spreadsheet's mark for text. */
const plainCell = (cell: string): string => tidy(cell).replace(/^'(.*?)'?$/, "$1");

/** A line of prose need not be CSV, so its quotes count only in pairs. */
function hiddenRow(text: string, line: number, delimiter: string, hidden: Row["hidden"]): Row {
  const unquoted = text.replace(/"([^"]*)"/g, (_, cell: string) => cell.replaceAll(delimiter, " "));
  return { cells: unquoted.split(delimiter).map(plainCell), line, hidden };
}

/** @param goesOn - Whether more lines follow. A row whose quoted cell is still open is then left out. */
function parseRows(
  batch: readonly string[],
  delimiter: string,
  linesBefore: number,
  goesOn: boolean,
): Row[] {
  const rows: Row[] = [];
  try {
    parse(batch.join("\n"), {
      delimiter,
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record(record: string[], { lines }) {
        const line = linesBefore + lines;
        const later = record.join(delimiter).split("\n").slice(1);
        later.forEach((text, i) => {
          rows.push(hiddenRow(text, line - later.length + i + 1, delimiter, "in quotes"));
        });
        rows.push({ cells: record.map(plainCell), line });
        return null;
      },
    });
  } catch (cause) {
    const { code, message } = cause as CsvError;
    if (goesOn && code === "CSV_QUOTE_NOT_CLOSED") return rows;
    const inFile = (_: string, inBatch: string): string => `line ${linesBefore + Number(inBatch)}`;
    throw new Error(message.replace(/line (\d+)/, inFile), { cause });
  }
  return rows;
}

/** Every line that is not empty, in order. The header is the first that is not hidden. */
export function* rowsOf(lines: Iterable<string>, header: Header): Generator<Row> {
  const { delimiter } = header;
  const batch: string[] = [];
  let [line, wanted] = [0, BATCH_LINES];
  /** Leaves in the batch only empty lines, and a row whose quoted cell is still open. */
  function* finishedRows(): Generator<Row> {
    const linesBefore = line - 1 - batch.length;
    const rows = parseRows(batch, delimiter, linesBefore, true);
    yield* rows;
    batch.splice(0, (rows.at(-1)?.line ?? linesBefore) - linesBefore);
    // What is left is parsed again, so a very long cell must not be tried too often.
    wanted = Math.max(BATCH_LINES, 2 * batch.length);
  }
  for (const text of lines) {
    if (++line < header.line) {
      yield hiddenRow(text, line, delimiter, "above the header");
      continue;
    }
    const isMarked = isComment(text);
    if (isMarked || batch.length >= wanted) yield* finishedRows();
    // Inside a quoted cell, a mark is text like any other.
    if (isMarked && batch.every((earlier) => earlier.trim() === "")) {
      batch.length = 0;
      yield hiddenRow(text, line, delimiter, "by a mark");
    } else batch.push(text);
  }
  yield* parseRows(batch, delimiter, line - batch.length, false);
}
