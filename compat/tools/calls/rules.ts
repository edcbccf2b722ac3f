// What can be wrong with a call, in whatever language it stands.

import { lengthOf, type Sizes } from "../../shared/signatures/lengths.js";
import type { Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { counted } from "../common/words.js";
import { DOUBLE, type FortranType, TEXT } from "../fortran/types.js";

export function nameOf({ base, bytes }: FortranType): string {
  if (base === "REAL" && bytes <= 8) {
    return bytes === 8 ? "DOUBLE PRECISION" : "single precision REAL";
  }
  return base === "INTEGER" || base === "REAL" ? `${base}(${bytes})` : base;
}

export function expectedType({ type }: Parameter, integerBytes: number): FortranType {
  if (type === "real") return DOUBLE;
  return type === "text" ? TEXT : { base: "INTEGER", bytes: integerBytes };
}

export function mistakenUse(
  { isFunction = false }: Procedure,
  isUsedAsFunction: boolean,
): string | undefined {
  if (isFunction === isUsedAsFunction) return undefined;
  return isFunction
    ? "it is a function, but is used with CALL."
    : "it is a subroutine, and needs CALL.";
}

export function mistakenResult(
  routine: string,
  result: FortranType | undefined,
): string | undefined {
  if (!result || nameOf(result) === nameOf(DOUBLE)) return undefined;
  return `its result is DOUBLE PRECISION, but is taken as ${nameOf(result)} here. Declare DOUBLE PRECISION ${routine.toUpperCase()}.`;
}

export function mistakenCount(parameters: readonly Parameter[], count: number): string | undefined {
  const names = parameters.map(({ name }) => name);
  if (count === names.length) return undefined;
  const last =
    count < names.length ? `, which leaves none for ${names.slice(count).join(", ")}` : "";
  return `the call has ${counted(count, "argument")}${last}. The routine takes ${names.length}: ${names.join(", ")}.`;
}

export const aboutArgument = ({ name }: Parameter, index: number, mistake: string): string =>
  `argument ${index + 1}, ${name}, ${mistake}`;

export function mistakenType(
  { name }: Parameter,
  expected: FortranType,
  found: FortranType | undefined,
  isVariable: boolean,
): string | undefined {
  // Old programs cut their integer workspace from a real array, which is large enough.
  const isBorrowed = name === "iw" && found !== undefined && found.bytes >= expected.bytes;
  if (!found || nameOf(found) === nameOf(expected) || isBorrowed) return undefined;
  const hint = expected === DOUBLE && !isVariable ? " Write constants as in 1D0." : "";
  return `must be ${nameOf(expected)}, but is ${nameOf(found)}.${hint}`;
}

export const NOT_A_VARIABLE =
  "is set by the routine, but is a constant or an expression. Pass a variable.";

/** @param sizes - The call's integer arguments, with NaN for any that is no constant. */
export function shortage(
  { length, name }: Parameter,
  elements: number,
  sizes: Sizes,
): string | undefined {
  // Other lengths are upper bounds, of which a call may need less.
  if (length === undefined || (typeof length !== "string" && !name.endsWith("info"))) {
    return undefined;
  }
  const needed = lengthOf(length, sizes);
  if (!(elements < needed)) return undefined;
  return `has ${elements} elements, but ${typeof length === "string" ? `${length} is` : "must have"} ${needed}.`;
}
