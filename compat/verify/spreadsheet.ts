// CSV as spreadsheets save it.
import { parse } from "csv-parse/sync";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { knownName, REMARKS } from "./fields.js";
import type { Entry } from "./records.js";

const DELIMITERS = [",", ";", "\t", "|"];

const DECIMAL_COMMA = /^[-+]?\d*,\d+(?:[ed][-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;

export const isComment = (line: string): boolean => /^[\s"]*(#|\/\/|!|%|```)/.test(line);

/** The header is the first line with a cell "routine". What stands above it is a title. */
function findHeader(lines: readonly string[]): [line: number, delimiter: string] | undefined {
  for (const [i, line] of lines.entries()) {
    const delimiter = DELIMITERS.find((mark) => {
      const cells = line.split(mark);
      return cells.length > 1 && cells.some((cell) => /^["'\s]*routine["'\s]*$/i.test(cell));
    });
    if (delimiter && !isComment(line)) return [i, delimiter];
  }
  return undefined;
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

export function spreadsheetRecords(lines: readonly string[]): Entry[] {
  const header = findHeader(lines);
  if (!header) throw new Error('it is no JSON, and has no header with a column "routine"');
  const [first, delimiter] = header;
  const text = lines.map((line, i) => (i < first || isComment(line) ? "" : line)).join("\n");
  const options = {
    delimiter,
    info: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
  };
  const parsed = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
  const [headings, ...rows] = parsed.map(({ record, info }) => ({
    cells: record.map((cell) => tidy(cell).replace(/^'(.*?)'?$/, "$1")),
    line: info.lines,
  }));
  const isSure = (cell: string): boolean =>
    DECIMAL_COMMA.test(cell) && (delimiter === ";" || !GROUPED.test(cell));
  const hasDecimalCommas = rows.some(({ cells }) => cells.some(isSure));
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
  return rows
    .filter(({ cells }) => cells.some(Boolean) && cells.join() !== headings.cells.join())
    .map(({ cells, line }) => ({ line, read: () => read(cells) }));
}
