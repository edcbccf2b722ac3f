// The Toolbox makes its outputs itself, and never changes an input.
import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import {
  mistake,
  requireAtMost,
  requireInteger,
  requireIntegers,
  requireReals,
} from "../shared/arguments/checks.js";

/** No rule, lattice or list of integrands is of use beyond this length. */
const MAX_LENGTH = 1_000_000;

/** An array of arrays, as a matrix is apt to be written, would otherwise be taken for a short vector. */
export function requireFlat(routine: string, name: string, array: unknown): void {
  const first: unknown = Array.isArray(array) ? array[0] : undefined;
  if (!Array.isArray(first) && !ArrayBuffer.isView(first)) return;
  throw new TypeError(
    `${routine}: ${name} must be a flat array of numbers, but is an array of arrays. Write a matrix column after column: with m rows, element (i, j) is ${name}[(j - 1) * m + i - 1].`,
  );
}

/** In MATLAB, a scalar is an array of one element. */
export const asArray = <Input>(given: Input | number): Input | number[] =>
  typeof given === "number" ? [given] : given;

/** An output whose length is the argument of that name. */
export function makeReals(routine: string, name: string, length: number): Float64Array {
  requireInteger(routine, name, length);
  requireAtMost(routine, name, length, MAX_LENGTH);
  return new Float64Array(Math.max(length, 0));
}

export function copyOfReals(routine: string, name: string, array: RealInput): Float64Array {
  requireFlat(routine, name, array);
  requireReals(routine, name, array, 0);
  return new Float64Array(array);
}

export function copyOfIntegers(routine: string, name: string, array: IntegerInput): Int32Array {
  requireFlat(routine, name, array);
  requireIntegers(routine, name, array, 0);
  return new Int32Array(array);
}

/** The default of a size, from the arrays that have it. */
export function commonLength(routine: string, arrays: Record<string, RealInput>): number {
  const entries = Object.entries(arrays);
  for (const [name, array] of entries) {
    requireFlat(routine, name, array);
    requireReals(routine, name, array, 0);
  }
  const [[first, { length }]] = entries;
  const odd = entries.find(([, array]) => array.length !== length);
  if (!odd) return length;
  throw new RangeError(
    mistake(routine, `the length of ${odd[0]}`, `${length}, as that of ${first}`, odd[1].length),
  );
}
