import { broken, type Diagnostic } from "../exits/diagnostic.js";
import { requireInteger } from "./checks.js";

/** An argument that selects one of a few things: a key in Fortran, an enumeration in C. */
export interface Enumeration<Meaning> {
  readonly argument: string;
  readonly options: readonly (readonly [value: number, meaning: Meaning])[];
  /** What the argument must be, in words. */
  readonly allowed: string;
}

export function meaningOf<Meaning>(
  routine: string,
  enumeration: Enumeration<Meaning>,
  value: number,
): Meaning | undefined {
  requireInteger(routine, enumeration.argument, value);
  const { options } = enumeration;
  for (let i = 0; i < options.length; i++) if (options[i][0] === value) return options[i][1];
  return undefined;
}

export function notAMember(enumeration: Enumeration<unknown>, value: number): Diagnostic<"choice"> {
  return broken(
    "choice",
    { [enumeration.argument]: value },
    `${enumeration.argument} is ${enumeration.allowed}`,
  );
}
