// The mistakes that a Fortran or C compiler would catch. They are exceptions whatever ifail is.
// Each check is one cheap test, with the wording out of line, so that the engine inlines it.
import type { RealInput } from "./arrays.js";

function tagOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
}

function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (value === null) return "null";
  if (typeof value === "number") return String(value);
  return `of type ${Array.isArray(value) ? "Array" : (tagOf(value) ?? typeof value)}`;
}

/** The message for an argument that is not what it must be. */
export function mistake(
  routine: string,
  name: string,
  wanted: string,
  found: unknown,
  fix = "",
): string {
  return `${routine}: ${name} must be ${wanted}, but is ${describe(found)}.${fix && " "}${fix}`;
}

function badNumber(routine: string, name: string, wanted: string, found: unknown, fix = ""): Error {
  if (typeof found === "number") return new RangeError(mistake(routine, name, wanted, found, fix));
  return new TypeError(
    mistake(routine, name, wanted, found, isRef(found) ? "Pass its .value." : ""),
  );
}

/** The usual case of {@link isRef}, in a function so short that V8 always inlines it. */
export function holdsValue(value: unknown): boolean {
  return (
    value !== undefined &&
    value !== null &&
    typeof (value as { value?: unknown }).value === "number"
  );
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isRef(value: unknown): boolean {
  if (!isObject(value)) return false;
  // Reading the property is the faster test, and nearly always settles it.
  return (value as { value?: unknown }).value !== undefined || "value" in value;
}

/** For a real that is unused, or whose documented constraint deals with NaN. */
export function requireReal(routine: string, name: string, value: unknown): void {
  if (typeof value !== "number") throw badNumber(routine, name, "a number", value);
}

/** @param ifInfinite - What to do instead of passing an infinity. */
export function requireFinite(
  routine: string,
  name: string,
  value: unknown,
  ifInfinite = "",
): void {
  if (Number.isFinite(value)) return;
  throw badNumber(routine, name, "a finite number", value, Number.isNaN(value) ? "" : ifInfinite);
}

export function isInteger(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

export function requireInteger(routine: string, name: string, value: unknown): void {
  if (!isInteger(value)) throw badInteger(routine, name, value);
}

function badInteger(routine: string, name: string, value: unknown): Error {
  const isFraction = Number.isFinite(value) && !Number.isInteger(value);
  return badNumber(
    routine,
    name,
    "a 32-bit integer",
    value,
    isFraction ? "Divide with Math.trunc." : "",
  );
}

/** For a size that this library limits, where NAG has no failure code for it. */
export function requireAtMost(
  routine: string,
  name: string,
  value: number,
  most: number,
  fix = "",
): void {
  if (value > most) throw new RangeError(mistake(routine, name, `at most ${most}`, value, fix));
}

export function requireRef(routine: string, name: string, value: unknown): void {
  if (!isRef(value)) {
    throw new TypeError(mistake(routine, name, "a Ref", value, "Make one with ref()."));
  }
}

export function requireFunction(routine: string, name: string, value: unknown): void {
  // Async functions and generators have a tag, and would return before doing their work.
  if (typeof value === "function" && tagOf(value) === undefined) return;
  throw new TypeError(mistake(routine, name, "a plain function, not async", value));
}

function badArray(
  routine: string,
  name: string,
  type: string,
  found: unknown,
  length: number,
): Error {
  if (!Array.isArray(found) && tagOf(found) !== type) {
    return new TypeError(mistake(routine, name, `of type ${type} or number[]`, found));
  }
  const fix = `Make it with new ${type}(${length}).`;
  return new RangeError(
    mistake(routine, `${name}.length`, `at least ${length}`, (found as unknown[]).length, fix),
  );
}

/** The tag, unlike `instanceof`, also recognises a typed array from another realm. */
export function isRealArray(value: unknown): value is ArrayLike<unknown> {
  return value instanceof Float64Array || Array.isArray(value) || tagOf(value) === "Float64Array";
}

export function requireReals(routine: string, name: string, value: unknown, length: number): void {
  if (isRealArray(value) && value.length >= length) return;
  throw badArray(routine, name, "Float64Array", value, length);
}

export function requireIntegers(
  routine: string,
  name: string,
  value: unknown,
  length: number,
): void {
  const isArray =
    value instanceof Int32Array || Array.isArray(value) || tagOf(value) === "Int32Array";
  if (isArray && (value as unknown[]).length >= length) return;
  throw badArray(routine, name, "Int32Array", value, length);
}

/** Checks the elements too, and returns those that are declared. A typed array is not copied. */
export function viewReals(
  routine: string,
  name: string,
  array: RealInput,
  length: number,
): Float64Array {
  requireReals(routine, name, array, length);
  if (ArrayBuffer.isView(array)) return array.subarray(0, Math.max(length, 0));
  const copy = new Float64Array(Math.max(length, 0));
  for (let i = 0; i < length; i++) {
    if (typeof array[i] !== "number") requireReal(routine, `${name}[${i}]`, array[i]);
    copy[i] = array[i];
  }
  return copy;
}

/** A copy of an input array, so that a callback cannot change it in mid-run. */
export function readReals(
  routine: string,
  name: string,
  array: RealInput,
  length: number,
): Float64Array {
  return viewReals(routine, name, array, length).slice();
}

export function requireAllFinite(
  routine: string,
  name: string,
  values: Float64Array,
  ifInfinite = "",
): void {
  let i = 0;
  while (i < values.length && Number.isFinite(values[i])) i++;
  if (i < values.length) requireFinite(routine, `${name}[${i}]`, values[i], ifInfinite);
}

/** Checks what a callback returns where that must be an array. */
export function requireReturned(
  routine: string,
  name: string,
  returned: unknown,
  length: number,
): void {
  if (!isRealArray(returned)) {
    throw new TypeError(
      mistake(routine, `what ${name} returns`, `an array of ${length} numbers`, returned),
    );
  }
  if (returned.length !== length) {
    throw new RangeError(
      mistake(routine, `the length of what ${name} returns`, String(length), returned.length),
    );
  }
}
