// Where the path of a column `set`, such as tab.c(2), leads in the user's module.
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { exportNamed, memberNamed, refuseColumn } from "./members.js";
import type { Names } from "./scope.js";

export interface Place {
  /** In the module's own spelling, with an index from 1. */
  readonly label: string;
  readonly holder: Values;
  readonly key: string | number;
  /** The place of the holder. An export has none. */
  readonly parent?: Place;
}

export type List = ArrayLike<unknown>;

export const isList = (value: unknown): value is List =>
  Array.isArray(value) || ArrayBuffer.isView(value);

export const valueAt = ({ holder, key }: Place): unknown => holder[key];

const inside = (parent: Place, key: string | number, suffix: string): Place => ({
  label: parent.label + suffix,
  holder: valueAt(parent) as Values,
  key,
  parent,
});

/** @param index - From 0. */
export const elementAt = (array: Place, index: number): Place =>
  inside(array, index, `(${index + 1})`);

const NAME = /^[^.%([]*/;
const STEP = /[.%]([^.%([]+)|\(\s*(\d+)\s*\)\s*|\[\s*(\d+)\s*\]\s*|./gs;

function fieldIn(parent: Place, given: string, column: string): Place {
  const holder = valueAt(parent);
  const fields = typeof holder === "object" && holder && !isList(holder) ? holder : {};
  const key = memberNamed(fields, given, column, `${parent.label} has no field`);
  return inside(parent, key, `.${key}`);
}

function elementIn(parent: Place, index: number, column: string): Place {
  const array = valueAt(parent);
  if (!isList(array)) refuseColumn(column, `${parent.label} is not an array.`);
  if (index < 0) refuseColumn(column, "an index in round brackets counts from 1.");
  if (index >= array.length) refuseColumn(column, `${parent.label} has ${array.length} elements.`);
  return elementAt(parent, index);
}

/** @param mayWait - Whether to give no place for an element of an empty array, which may yet be allocated. */
export function placeOf(path: string, exports: Names, mayWait: boolean): Place | undefined {
  const [text, column] = [tidy(path), `set ${path}`];
  const name = NAME.exec(text)?.[0] ?? "";
  const key = exportNamed(exports, name, column);
  let place: Place = { label: key, holder: exports, key };
  for (const step of text.slice(name.length).matchAll(STEP)) {
    const [, field, fromOne, fromZero] = step as (string | undefined)[];
    const value = valueAt(place);
    if (field !== undefined) place = fieldIn(place, field, column);
    else if ((fromOne ?? fromZero) === undefined) {
      refuseColumn(
        column,
        "this names no field.",
        "Write it as body.temp or tab.c(2). An array is flat, and takes one index.",
      );
    } else if (mayWait && isList(value) && value.length === 0) return undefined;
    else place = elementIn(place, fromOne ? Number(fromOne) - 1 : Number(fromZero), column);
  }
  return place;
}
