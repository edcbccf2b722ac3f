import type { Parameter } from "../../shared/signatures/parameters.js";

/**
 * An argument crosses as one word: the value of a scalar that is only read, or else an address. A
 * callback is followed by the C function that calls it, and a text by its length in Fortran.
 */
export function takesTwoWords({ type }: Parameter): boolean {
  return type === "callback" || type === "text";
}
