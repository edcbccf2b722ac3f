// The field `set` of a case: fields of the user's module that have other values while it runs.
import type { Values } from "./defaults.js";
import { type Place, placeOf, valueAt } from "./field-places.js";
import { type Assignment, assignmentsOf, type CellReader } from "./field-values.js";
import { inputsOf, knownName, membersOf, scopeOf, USER_ARRAYS } from "./fields.js";
import type { Scope } from "./scope.js";

const settingsOf = ({ set }: Values): [path: string, cell: unknown][] =>
  membersOf("set", set, '{"body.temp": 300}');

/** The row's parameters may depend on fields that are not yet set, so they are computed only for a cell that names one. */
function readerFor(place: Place, routine: string, fields: Values, outer: Scope): CellReader {
  const own = [...Object.keys(Object(fields.params) as object), ...USER_ARRAYS];
  const column = `set ${place.label}`;
  const compute = (cell: unknown): unknown => {
    if (typeof cell !== "string") return cell;
    const namesOwn = cell.match(/(?<![\w$.])[a-z_$][\w$]*/gi)?.some((name) => knownName(name, own));
    const scope = namesOwn ? scopeOf(fields, routine, outer) : outer;
    return inputsOf({ [column]: cell }, routine, scope)[column];
  };
  return { compute, hasDecimalCommas: outer.hasDecimalCommas };
}

/** Throws at each mistake that shows without running the user's code. It sets nothing. */
export function checkSettings(routine: string, fields: Values, outer: Scope): void {
  const labels = new Set<string>();
  for (const [path, cell] of settingsOf(fields)) {
    const place = placeOf(path, outer.user, true);
    if (!place) continue;
    if (labels.has(place.label)) throw new Error(`set ${place.label} is given twice`);
    labels.add(place.label);
    const deferral = { isNeeded: false };
    try {
      assignmentsOf(place, cell, readerFor(place, routine, fields, outer.deferring(deferral)));
    } catch (thrown) {
      // A placeholder need not fit the field. The true value is checked when the case is run.
      if (!deferral.isNeeded) throw thrown;
    }
  }
}

/** Sets the fields in their order, runs the action, and gives them their old values again. */
export function withSettings<T>(routine: string, fields: Values, scope: Scope, action: () => T): T {
  const undoing: Assignment[] = [];
  try {
    for (const [path, cell] of settingsOf(fields)) {
      const target = placeOf(path, scope.user, false) as Place;
      const reader = readerFor(target, routine, fields, scope);
      for (const [place, value] of assignmentsOf(target, cell, reader)) {
        const old = valueAt(place);
        place.holder[place.key] = value;
        undoing.push([place, old]);
      }
    }
    return action();
  } finally {
    for (const [{ holder, key }, old] of undoing.reverse()) holder[key] = old;
  }
}
