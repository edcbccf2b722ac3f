// What the cell of a column `set` means for the type of its field, as a list of assignments.
import { inspect } from "node:util";
import type { Values } from "./defaults.js";
import { elementAt, isList, type List, type Place, valueAt } from "./field-places.js";
import { fieldOf } from "./fields.js";
import { splitList, splitPair } from "./lists.js";

export type Assignment = readonly [place: Place, value: unknown];

export interface CellReader {
  /** The value of a cell that may be an expression. */
  readonly compute: (cell: unknown) => unknown;
  readonly hasDecimalCommas: boolean;
}

const LOGICAL = /^\s*\.?(?:(t|true)|f|false)\.?\s*$/i;

const hasParts = (value: unknown): value is Values =>
  Object.keys(Object(value) as object)
    .map((key) => key.toLowerCase())
    .sort()
    .join() === "im,re";

function refuse({ label }: Place, wanted: string, value: unknown): never {
  throw new Error(`${label} needs ${wanted}, but is set to ${inspect(value)}`);
}

/** A typed array may be of another realm, as under Jest, so its own constructor makes the new one. */
const arrayLike = (model: object, length: number): Values =>
  new (model.constructor as new (length: number) => Values)(length);

function holdsExactly(array: object, value: number): boolean {
  const sample = arrayLike(array, 1);
  sample[0] = value;
  return sample[0] === value;
}

function numberFor(place: Place, cell: unknown, { compute }: CellReader): number {
  // JavaScript would take the second part of (1, 2). Without the space it is a decimal comma.
  if (typeof cell === "string" && splitPair(cell, true)) refuse(place, "a number", cell);
  const value = compute(cell);
  if (typeof value !== "number" || Number.isNaN(value)) refuse(place, "a number", value);
  const { holder } = place;
  const isOfIntegers = ArrayBuffer.isView(holder) && !holdsExactly(holder, 0.5);
  if (isOfIntegers && !holdsExactly(holder, value)) {
    refuse(place, `an integer that its ${holder.constructor.name} can hold`, value);
  }
  return value;
}

function logicalFor(place: Place, cell: unknown, { compute }: CellReader): boolean {
  const word = typeof cell === "string" && LOGICAL.exec(cell);
  const value = word ? word.at(1) !== undefined : compute(cell);
  return typeof value === "boolean" ? value : refuse(place, "true or false", value);
}

function complexFor(place: Place, cell: unknown, reader: CellReader): Values {
  const ofParts = (parts: readonly unknown[]): Values => {
    const [re, im] = parts.map((part) => numberFor(place, part, reader));
    return { re, im };
  };
  const pair = typeof cell === "string" && splitPair(cell, reader.hasDecimalCommas);
  if (pair) return ofParts(pair);
  const value = reader.compute(cell);
  if (typeof value === "number") return ofParts([value, 0]);
  if (!hasParts(value)) refuse(place, "a complex number, such as (1, 2)", value);
  return ofParts([fieldOf(value, "re"), fieldOf(value, "im")]);
}

/** @param model - A value of the field's type. */
function scalarFor(place: Place, model: unknown, cell: unknown, reader: CellReader): unknown {
  if (typeof model === "number") return numberFor(place, cell, reader);
  if (typeof model === "boolean") return logicalFor(place, cell, reader);
  if (typeof model === "string") {
    return typeof cell === "string" ? cell : refuse(place, "a text", cell);
  }
  if (hasParts(model)) return complexFor(place, cell, reader);
  throw new Error(
    `${place.label} is not a number, logical value, text or array, and so cannot be set`,
  );
}

/** An element of an empty array that is not typed has no type but that of its cell. */
function modelOf(cell: unknown, { hasDecimalCommas }: CellReader): unknown {
  if (typeof cell !== "string") return cell;
  if (splitPair(cell, hasDecimalCommas)) return { re: 0, im: 0 };
  return LOGICAL.test(cell) ? false : 0;
}

function cellsOf(cell: unknown, reader: CellReader): unknown[] {
  const cells = splitList(cell);
  // One expression may give the whole array.
  const isExpression =
    typeof cell === "string" && cells.length === 1 && typeof modelOf(cells[0], reader) === "number";
  const whole = isExpression ? reader.compute(cells[0]) : undefined;
  return isList(whole) ? Array.from(whole) : isExpression ? [whole] : cells;
}

function arrayAssignments(
  place: Place,
  array: List,
  cell: unknown,
  reader: CellReader,
): Assignment[] {
  const cells = cellsOf(cell, reader);
  if (array.length === cells.length) {
    return cells.flatMap((each, i) => assignmentsOf(elementAt(place, i), each, reader));
  }
  if (array.length > 0) {
    throw new Error(`${place.label} has ${array.length} elements, but ${cells.length} are given`);
  }
  const allocated = arrayLike(array, cells.length);
  for (const [i, each] of cells.entries()) {
    const element = { ...elementAt(place, i), holder: allocated };
    allocated[i] = scalarFor(element, allocated[i] ?? modelOf(each, reader), each, reader);
  }
  return [assignment(place, allocated)];
}

function assignment(place: Place, value: unknown): Assignment {
  const { parent, holder, key, label } = place;
  if (!parent) {
    throw new Error(
      `the export ${label} cannot be replaced. Make it a field of an exported object`,
    );
  }
  // Other fields may share a complex number, so a new one takes its place.
  return parent.parent && hasParts(holder) ? [parent, { ...holder, [key]: value }] : [place, value];
}

/** Changes nothing itself. It throws if the cell does not fit the field. */
export function assignmentsOf(place: Place, cell: unknown, reader: CellReader): Assignment[] {
  const old = valueAt(place);
  return isList(old)
    ? arrayAssignments(place, old, cell, reader)
    : [assignment(place, scalarFor(place, old, cell, reader))];
}
