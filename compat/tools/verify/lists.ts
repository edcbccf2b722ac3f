// Several numbers in one cell.

export function splitList(cell: unknown): unknown[] {
  if (typeof cell !== "string") return [cell].flat();
  return cell
    .replace(/^[[{]|[\]}]$/g, "")
    .trim()
    .split(/[;|]|,(?![^(]*\))|(?<=[\w.)])\s+(?=[-+]?[\w.(])/)
    .map((element) => element.trim());
}

/** The two parts of a complex constant, `(1, 2)`. Where a comma marks decimals, `(1,5; 2)` or `(1,5, 2)`. */
export function splitPair(cell: string, hasDecimalCommas: boolean): string[] | undefined {
  const inside = /^\s*\((.*)\)\s*$/.exec(cell)?.[1] ?? "";
  const marks: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of inside.matchAll(/[(),;]/g)) {
    const isDecimal = hasDecimalCommas && /^\d,\d$/.test(inside.slice(index - 1, index + 2));
    if (token === "(") depth++;
    else if (token === ")" && --depth < 0) return undefined;
    else if (token !== ")" && depth === 0 && !isDecimal) marks.push(index);
  }
  return marks.length === 1 ? [inside.slice(0, marks[0]), inside.slice(marks[0] + 1)] : undefined;
}
