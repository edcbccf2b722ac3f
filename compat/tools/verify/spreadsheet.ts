// CSV as spreadsheets save it.
import { type CsvError, parse } from "csv-parse/sync";
import { SPREADSHEET_ERROR } from "./blemishes.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { knownName, REMARKS } from "./fields.js";
import type { Entry } from "./records.js";
import { findIn, type Lines } from "../common/text-file.js";

/** Lines are parsed this many at a time, so that memory does not grow with the file. */
const BATCH_LINES = 500;

const DELIMITERS = [",", ";", "\t", "|"];

const DECIMAL_COMMA = /^[-+]?\d*,\d+(?:[ed][-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;

/** A row may begin with a cell such as #N/A, and must not pass for a comment. */
export const isComment = (line: string): boolean =>
  /^[\s"]*(#|\/\/|!|%|```)/.test(line) &&
  !SPREADSHEET_ERROR.test(/[^\s"][^,;\t|"]*/.exec(line)?.[0] ?? "");

interface Header {
  readonly line: number;
  readonly delimiter: string;
}

/** The header is the first line with a cell "routine". What stands above it is a title. */
function findHeader(lines: Iterable<string>): Header {
  let line = 0;
  for (const text of lines) {
    line++;
    const delimiter = DELIMITERS.find((mark) => {
      const cells = text.split(mark);
      return cells.length > 1 && cells.some((cell) => /^["'\s]*routine["'\s]*$/i.test(cell));
    });
    if (delimiter && !isComment(text)) return { line, delimiter };
  }
  throw new Error('it is no JSON, and has no header with a column "routine"');
}

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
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
        const cells = record.map((cell) => tidy(cell).replace(/^'(.*?)'?$/, "$1"));
        rows.push({ cells, line: linesBefore + lines });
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

/** The header's row, and all that follow. */
function* rowsOf(lines: Iterable<string>, header: Header): Generator<Row> {
  const batch: string[] = [];
  let [line, wanted] = [0, BATCH_LINES];
  for (const text of lines) {
    if (++line >= header.line) batch.push(isComment(text) ? "" : text);
    if (batch.length < wanted) continue;
    const linesBefore = line - batch.length;
    const rows = parseRows(batch, header.delimiter, linesBefore, true);
    yield* rows;
    batch.splice(0, (rows.at(-1)?.line ?? linesBefore) - linesBefore);
    // What is left is parsed again, so a very long cell must not be tried too often.
    wanted = Math.max(BATCH_LINES, 2 * batch.length);
  }
  yield* parseRows(batch, header.delimiter, line - batch.length, false);
}

/**
 * A number with a decimal point.
 *
 * @param hasDecimalCommas - Whether the file shows that it writes them.
 */
function plainNumber(cell: string, hasDecimalCommas: boolean): string {
  const mark = GROUPED.exec(cell)?.[1];
  if (mark === (hasDecimalCommas ? "." : ",")) {
    throw new Error(
      `the "${mark}" in ${cell} may mark decimals or thousands. Write the number without marks for thousands`,
    );
  }
  if (DECIMAL_COMMA.test(cell)) return cell.replace(",", ".");
  // A list, such as "0,25 0,5", a bound, or alternatives.
  return hasDecimalCommas && /^(?:[\d\s,;|.ed+<=≤-]|or)+$/i.test(cell)
    ? cell.replace(/(?<=\d),(?=\d)/g, ".")
    : cell;
}

export function* spreadsheetRecords(lines: Lines, ignore: readonly string[]): Generator<Entry> {
  const header = findHeader(lines());
  const { delimiter } = header;
  const [headings] = rowsOf(lines(), header);
  const isIgnored = headings.cells.map((heading) => knownName(heading, ignore) !== undefined);
  const isSure = (cell: string, column: number): boolean =>
    !isIgnored[column] && DECIMAL_COMMA.test(cell) && (delimiter === ";" || !GROUPED.test(cell));
  const hasDecimalCommas =
    findIn(rowsOf(lines(), header), ({ cells }) => cells.some(isSure)) !== undefined;
  const read = (cells: readonly string[]): Values => {
    const row: Values = {};
    cells.forEach((cell, column) => {
      if (cell === "" || isIgnored[column]) return;
      const heading = headings.cells.at(column) ?? "";
      if (heading === "") {
        throw new Error(
          `column ${column + 1} holds "${cell}", but has no heading. Quote any cell with a "${delimiter}" in it`,
        );
      }
      const isRemark = knownName(heading, REMARKS) !== undefined;
      if (heading in row && !isRemark) throw new Error(`"${heading}" is given twice`);
      row[heading] = isRemark ? cell : plainNumber(cell, hasDecimalCommas);
    });
    return row;
  };
  for (const { cells, line } of rowsOf(lines(), header)) {
    if (cells.some(Boolean) && cells.join() !== headings.cells.join()) {
      yield { line, read: () => read(cells) };
    }
  }
}
