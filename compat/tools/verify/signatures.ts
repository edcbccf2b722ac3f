// The routines' signatures, as a file of cases sees them.

import { FAMILIES, type FamilyName } from "../../shared/families/index.js";
import { C } from "../../shared/signatures/c.js";
import { FORTRAN } from "../../shared/signatures/fortran.js";
import type { Length, Parameter as Declared } from "../../shared/signatures/parameters.js";
import { TOOLBOX } from "../../shared/signatures/toolbox.js";

export { C, FORTRAN, TOOLBOX };

/** The equivalent routines of each family. */
export const TWINS = Object.fromEntries(
  Object.entries(FAMILIES).map(([name, { routines }]) => [name, routines]),
) as Record<FamilyName, readonly string[]>;

export interface Parameter {
  readonly name: string;
  readonly kind: "real" | "integer" | "ref" | "reals" | "integers" | "callback" | "other";
  readonly isInput: boolean;
  readonly length?: Length;
  readonly style?: string;
}

/** The harness holds a reverse-communication run itself, so a case gives no input for these, and fm is empty at first. */
const HELD_BY_HARNESS = ["needi", "icom", "com"];

function viewOf({ name, type, intent, length, form }: Declared, isByValue: boolean): Parameter {
  const isInput =
    isByValue || (intent !== "out" && !HELD_BY_HARNESS.includes(name)) || type.endsWith("progress");
  const isNumber = type === "real" || type === "integer";
  if (form) return { name, kind: "callback", isInput, style: form.style };
  if (isNumber && length) {
    return { name, kind: `${type}s`, isInput, length: name === "fm" ? () => 0 : length };
  }
  const isRef = intent !== "in" && !isByValue && (isNumber || type === "text" || type === "state");
  return { name, kind: isRef ? "ref" : isNumber ? type : "other", isInput };
}

const PARAMETERS = new Map(
  Object.entries({ ...FORTRAN, ...C, ...TOOLBOX }).map(([routine, { parameters }]) => [
    routine,
    parameters.map((parameter) => viewOf(parameter, routine in TOOLBOX)),
  ]),
);

export const ROUTINES = [...PARAMETERS.keys()];

/** The arguments in order. */
export function parametersOf(routine: string): readonly Parameter[] {
  return PARAMETERS.get(routine) ?? [];
}
