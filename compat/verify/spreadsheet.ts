// CSV as spreadsheets save it.
import { type CsvError, parse } from "csv-parse/sync";
import { SPREADSHEET_ERROR } from "./blemishes.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { knownName, REMARKS } from "./fields.js";
import type { Entry } from "./records.js";

import { findIn, type Lines } from "./text-file.js";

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

function parseRows(batch: readonly string[], delimiter: string, linesBefore: number): Row[] {
  const parsed = parse(batch.join("\n"), {
    delimiter,
    info: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  }) as unknown as { record: string[]; info: { lines: number } }[];
  return parsed.map(({ record, info }) => ({
    cells: record.map((cell) => tidy(cell).replace(/^'(.*?)'?$/, "$1")),
    line: linesBefore + info.lines,
  }));
}

/** The header's row, and all that follow. */
function* rowsOf(lines: Iterable<string>, header: Header): Generator<Row> {
  let batch: string[] = [];
  let [line, wanted] = [0, BATCH_LINES];
  const parseBatch = (): Row[] => parseRows(batch, header.delimiter, line - batch.length);
  try {
    for (const text of lines) {
      if (++line >= header.line) batch.push(isComment(text) ? "" : text);
      if (batch.length < wanted) continue;
      try {
        yield* parseBatch();
        [batch, wanted] = [[], BATCH_LINES];
      } catch (error) {
        // A quoted cell goes on past the batch.
        if ((error as CsvError).code !== "CSV_QUOTE_NOT_CLOSED") throw error;
        wanted *= 2;
      }
    }
    yield* parseBatch();
  } catch (cause) {
    const inFile = (_: string, inBatch: string): string =>
      `line ${line - batch.length + Number(inBatch)}`;
    throw new Error((cause as Error).message.replace(/line (\d+)/, inFile), { cause });
  }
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
  // A list, such as "0,25 0,5".
  return hasDecimalCommas && /^[\d\s,;|.ed+-]+$/i.test(cell)
    ? cell.replace(/(?<=\d),(?=\d)/g, ".")
    : cell;
}

export function* spreadsheetRecords(lines: Lines): Generator<Entry> {
  const header = findHeader(lines());
  const { delimiter } = header;
  const [headings] = rowsOf(lines(), header);
  const isSure = (cell: string): boolean =>
    DECIMAL_COMMA.test(cell) && (delimiter === ";" || !GROUPED.test(cell));
  const hasDecimalCommas =
    findIn(rowsOf(lines(), header), ({ cells }) => cells.some(isSure)) !== undefined;
  const read = (cells: readonly string[]): Values => {
    const row: Values = {};
    cells.forEach((cell, column) => {
      if (cell === "") return;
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
