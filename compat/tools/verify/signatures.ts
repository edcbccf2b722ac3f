// The routines' signatures, as a file of cases sees them.

import { EQUIVALENTS } from "../../shared/families/names.js";
import { C } from "../../shared/signatures/c.js";
import { FORTRAN } from "../../shared/signatures/fortran.js";
import { type Length, sum } from "../../shared/signatures/lengths.js";
import type { Parameter as Declared } from "../../shared/signatures/parameters.js";
import { TOOLBOX } from "../../shared/signatures/toolbox.js";

export { C, EQUIVALENTS, FORTRAN, TOOLBOX };

export interface Parameter {
  readonly name: string;
  readonly kind: "real" | "integer" | "ref" | "reals" | "integers" | "callback" | "other";
  readonly isInput: boolean;
  readonly length?: Length;
  readonly style?: string;
}

/** The harness holds a reverse-communication run itself, so a case gives no input for these, and fm is empty at first. */
const HELD_BY_HARNESS = ["needi", "icom", "com"];

/** An empty sum, since a bare 0 would read as no array at all. */
const EMPTY = sum();

function viewOf({ name, type, intent, length, form }: Declared, isByValue: boolean): Parameter {
  const isInput =
    isByValue || (intent !== "out" && !HELD_BY_HARNESS.includes(name)) || type.endsWith("progress");
  const isNumber = type === "real" || type === "integer";
  if (form) return { name, kind: "callback", isInput, style: form.style };
  if (isNumber && length) {
    return { name, kind: `${type}s`, isInput, length: name === "fm" ? EMPTY : length };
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

/** Only a Toolbox function has any. */
export const isOptionalInput = (routine: string, name: string): boolean =>
  routine in TOOLBOX &&
  TOOLBOX[routine].parameters.some((parameter) => parameter.name === name && parameter.isOptional);
