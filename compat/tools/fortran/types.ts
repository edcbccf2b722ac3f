// Fortran's types, with their kinds as bytes.

import type { Scope } from "./scope.js";

export interface FortranType {
  /** Such as REAL, INTEGER or CHARACTER, and TYPE for a derived type. */
  readonly base: string;
  /** Of a number, and NaN if its kind is not known. */
  readonly bytes: number;
  /** The components of a derived type. */
  readonly definition?: Scope | undefined;
}

export const DOUBLE: FortranType = { base: "REAL", bytes: 8 };
export const SINGLE: FortranType = { base: "REAL", bytes: 4 };
export const INTEGER: FortranType = { base: "INTEGER", bytes: 4 };
export const LOGICAL: FortranType = { base: "LOGICAL", bytes: 0 };
export const TEXT: FortranType = { base: "CHARACTER", bytes: 0 };

/** Each is converted to a later one. */
const NUMBERS = ["INTEGER", "REAL", "COMPLEX"];

export const isInteger = (type: FortranType | undefined): boolean => type?.base === "INTEGER";
export const isReal = (type: FortranType | undefined): boolean => type?.base === "REAL";
export const isComplex = (type: FortranType | undefined): boolean => type?.base === "COMPLEX";
export const isSingle = (type: FortranType | undefined): boolean =>
  isReal(type) && type?.bytes === SINGLE.bytes;
export const areAlike = (one: FortranType | undefined, other: FortranType | undefined): boolean =>
  one?.base === other?.base && one?.bytes === other?.bytes;

/** The type in which arithmetic on these is done. Undefined if one is not known, or is no number. */
export function commonType(types: readonly (FortranType | undefined)[]): FortranType | undefined {
  const ranks = types.map((type) => NUMBERS.indexOf(type?.base ?? ""));
  if (ranks.length === 0 || ranks.includes(-1)) return undefined;
  const base = NUMBERS[Math.max(...ranks)];
  const deciding = (types as FortranType[]).filter(
    (type) => base === "INTEGER" || !isInteger(type),
  );
  return { base, bytes: Math.max(...deciding.map(({ bytes }) => bytes)) };
}

/** The parts of a number in lower case. The type is that of its digits, which a kind overrides. */
export function literalOf(text: string): {
  value: number;
  base: "INTEGER" | "REAL" | "DOUBLE" | "QUADRUPLE";
  kind: string | undefined;
} {
  const underscore = text.indexOf("_");
  const digits = underscore < 0 ? text : text.slice(0, underscore);
  const kind = underscore < 0 ? undefined : text.slice(underscore + 1);
  if (!/\D/.test(digits)) return { value: Number(digits), base: "INTEGER", kind };
  const base = digits.includes("d") ? "DOUBLE" : digits.includes("q") ? "QUADRUPLE" : "REAL";
  return { value: Number(digits.replace(/[dq]/, "e")), base, kind };
}
