// The records of a spreadsheet: its cells under their headings, with its way of writing numbers.
import { findHeader, type Row, rowsOf } from "./csv-rows.js";
import type { Values } from "./defaults.js";
import { doubtAbout, isCommentedOut } from "./doubtful-rows.js";
import { UnknownColumns } from "./faults.js";
import { knownName, REMARKS } from "./fields.js";
import type { Doubt, Entry } from "./records.js";
import type { Lines } from "../common/encodings.js";
import { findIn } from "../common/text-file.js";

const DECIMAL_COMMA = /^[-+]?\d*,\d+(?:[ed][-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;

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

export function* spreadsheetRecords(
  lines: Lines,
  ignore: readonly string[],
): Generator<Entry | Doubt> {
  const header = findHeader(lines());
  const { delimiter } = header;
  const headings = findIn(rowsOf(lines(), header), ({ hidden }) => !hidden)?.cells ?? [];
  const routineColumn = headings.findIndex((heading) => knownName(heading, ["routine"]));
  const isCase = ({ cells, hidden }: Row): boolean =>
    !hidden &&
    cells.some(Boolean) &&
    cells.join() !== headings.join() &&
    !isCommentedOut(cells.at(routineColumn) ?? "");
  const isIgnored = headings.map((heading) => knownName(heading, ignore) !== undefined);
  const isSure = (cell: string, column: number): boolean =>
    !isIgnored[column] && DECIMAL_COMMA.test(cell) && (delimiter === ";" || !GROUPED.test(cell));
  const hasDecimalCommas =
    findIn(rowsOf(lines(), header), (row) => isCase(row) && row.cells.some(isSure)) !== undefined;
  const read = (cells: readonly string[]): Values => {
    const row: Values = {};
    cells.forEach((cell, column) => {
      if (cell === "" || isIgnored[column]) return;
      const heading = headings.at(column) ?? "";
      if (heading === "") {
        const name = `column ${column + 1}`;
        const message = `${name} holds "${cell}", but has no heading. Give it one, or quote any cell with a "${delimiter}" in it.`;
        throw new UnknownColumns(new Map([[name, message]]));
      }
      const isRemark = knownName(heading, REMARKS) !== undefined;
      if (heading in row && !isRemark) throw new Error(`"${heading}" is given twice`);
      row[heading] = isRemark ? cell : plainNumber(cell, hasDecimalCommas);
    });
    return row;
  };
  for (const row of rowsOf(lines(), header)) {
    if (isCase(row)) yield { line: row.line, read: () => read(row.cells), hasDecimalCommas };
    else yield* doubtAbout(row, routineColumn, headings.length);
  }
}
