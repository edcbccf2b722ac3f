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

/** An output whose length is the argument of that name. */
export function makeReals(routine: string, name: string, length: number): Float64Array {
  requireInteger(routine, name, length);
  requireAtMost(routine, name, length, MAX_LENGTH);
  return new Float64Array(Math.max(length, 0));
}

export function copyOfReals(routine: string, name: string, array: RealInput): Float64Array {
  requireReals(routine, name, array, 0);
  return new Float64Array(array);
}

export function copyOfIntegers(routine: string, name: string, array: IntegerInput): Int32Array {
  requireIntegers(routine, name, array, 0);
  return new Int32Array(array);
}

/** The default of a size, from the arrays that have it. */
export function commonLength(routine: string, arrays: Record<string, RealInput>): number {
  const entries = Object.entries(arrays);
  for (const [name, array] of entries) requireReals(routine, name, array, 0);
  const [[first, { length }]] = entries;
  const odd = entries.find(([, array]) => array.length !== length);
  if (!odd) return length;
  throw new RangeError(
    mistake(routine, `the length of ${odd[0]}`, `${length}, as that of ${first}`, odd[1].length),
  );
}
