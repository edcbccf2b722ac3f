// What a callback handed back, and in words what is wrong with it.
import { Abort } from "../../../src/common/result.js";
import { isRef } from "../arguments/checks.js";
import { output as messages } from "../exits/output.js";

/**
 * Put in an output before a callback fills it, to tell "never set" from a computed NaN. Any number
 * will do that no integrand gives by chance.
 */
export const UNSET = -7.0318442659107e-301;

/** Anything but a number fails: a typed array would turn `null` into 0. */
export const isFinite = (value: unknown): boolean =>
  // Number.isFinite subtracts, and on x86 that can chain each square root to the point before.
  typeof value === "number" && value < Infinity && value > -Infinity;

/** The same in fewer instructions, for the loop where they count most. */
export const isFiniteInSize = (value: unknown): boolean =>
  typeof value === "number" && Math.abs(value) < Infinity;

export const isLimit = (value: number): boolean => isFinite(value) && value !== UNSET;

export const isPair = (pair: unknown): boolean =>
  Array.isArray(pair) && pair.length === 2 && Number.isFinite(pair[0]) && Number.isFinite(pair[1]);

/** Catches a callback that is async in all but name. */
export function refusePromise(routine: string, returned: unknown): void {
  if (returned instanceof Promise) {
    throw new TypeError(`${routine}: a callback returned a promise. It must not be async.`);
  }
}

/** For a callback that has left `fv` empty. */
export function refuseTransfer(routine: string): never {
  throw new TypeError(`${routine}: the callback transferred fv away. Send a copy.`);
}

/** Anything but a number counts as no value. */
export function numberFrom(routine: string, returned: unknown): number {
  if (typeof returned === "number") return returned;
  refusePromise(routine, returned);
  return NaN;
}

function isAnyArray(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** What a callback has returned in place of filling `output`. That array itself counts as "other". */
export function kindOfReturned(
  returned: unknown,
  output: Float64Array,
): "number" | "array" | "other" {
  if (typeof returned === "number") return "number";
  return isAnyArray(returned) && returned !== output ? "array" : "other";
}

function describeValue(returned: unknown): string | undefined {
  if (typeof returned === "number") return undefined;
  if (returned === undefined) {
    return "The integrand returned nothing. It may lack a return statement.";
  }
  if (isAnyArray(returned)) return "The integrand returned an array, but must return one number.";
  if (isRef(returned)) return "The integrand returned a Ref. Return its .value.";
  return `The integrand returned ${returned === null ? "null" : `a value of type ${typeof returned}`}, but must return a number.`;
}

/** The abort for a scalar callback that has returned anything but a finite number. */
export function badValue(
  routine: string,
  point: number[],
  returned: unknown,
  evaluated = 0,
): Abort {
  const value = numberFrom(routine, returned);
  const remark = describeValue(returned);
  return new Abort(
    { kind: "integrand", point, value, remarks: remark ? [remark] : undefined },
    evaluated,
  );
}

/** The same at the point of a line that has the given index in its batch. */
export function badOnLine(
  { routine }: { readonly routine: string },
  x: number,
  returned: unknown,
  index: number,
): Abort {
  return badValue(routine, [x], returned, index + 1);
}

/**
 * Why a callback has left the first element of an output unset.
 *
 * @param form - How the routine calls it, with the routine's own names.
 */
export function describeUnset(
  name: string,
  output: Float64Array,
  returned: unknown,
  form: string,
): string[] {
  if (messages.isForCompiledProgram) {
    return [`The callback did not set the first element of ${name}.`];
  }
  const fromOne = `The callback did not set ${name}[0]: arrays start at 0.`;
  if (output.some((value, i) => i > 0 && !Number.isNaN(value) && value !== UNSET)) return [fromOne];
  const rightForm = `Its form is ${form}.`;
  const kind = kindOfReturned(returned, output);
  if (kind !== "other") {
    const what = kind === "number" ? "a number" : "an array";
    return [`The callback returned ${what}, but must store its values in ${name}.`, rightForm];
  }
  const misordered = `The callback set no element of ${name}. Check the order of its arguments.`;
  return [output.length === 1 ? fromOne : misordered, rightForm];
}

/** A limit of NaN most often comes from reading a coordinate that is not chosen yet. */
export function describeNaNLimit(axis: number): string[] {
  const fact = `A limit of variable j = ${axis + 1} is NaN, infinite or not set.`;
  if (messages.isForCompiledProgram) {
    return [fact, "Only the variables before it have been chosen."];
  }
  return [
    fact,
    "Coordinates from x[j - 1] on are not yet chosen, and read as NaN.",
    "Fortran's X(J-1) is x[j - 2]; in vecreg, X(I,J-1) is x[(j - 2) * m + i].",
  ];
}
