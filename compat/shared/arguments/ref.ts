import type { IntegerArray, RealArray } from "./arrays.js";
import { mistake } from "./checks.js";

/**
 * A scalar that a routine or a callback may set: Fortran's argument by reference, C's pointer.
 * Any object with a `value` property will do.
 *
 * @public
 * @group Arguments
 */
export interface Ref<Value = number> {
  /** The scalar. */
  value: Changeable<Value>;
}

/**
 * The type itself, but a number stays a number after it has been compared with a constant. The
 * compiler would otherwise take it to be that constant still, after a call has changed it.
 *
 * @public
 * @group Arguments
 */
export type Changeable<Value> = Value extends number ? number & {} : Value;

/**
 * Makes a plain object, but of a shape of its own. V8 gives every literal `{ value }` in a program one shape,
 * which must hold anything, and so allocates each number that is stored in it.
 */
const NumberRef = /* @__PURE__ */ Object.assign(
  function (this: Ref, initial: number): void {
    this.value = initial;
  },
  { prototype: Object.prototype },
) as unknown as new (initial: number) => Ref;

/**
 * Makes a scalar from a value of type `any`, such as one from `JSON.parse`. It suits any argument.
 *
 * @param initial - Its value on entry.
 * @public
 * @group Arguments
 */
export function ref<Untyped>(
  initial: Untyped & (0 extends 1 & Untyped ? unknown : never),
): Ref<Untyped>;
/**
 * Makes a scalar for a `CHARACTER` output.
 *
 * @param initial - Its value on entry.
 * @public
 * @group Arguments
 */
export function ref(initial: string): Ref<string>;
/**
 * Makes C's `double **comm_arr`, which the library fills.
 *
 * @param initial - The null pointer.
 * @public
 * @group Arguments
 */
export function ref(initial: null): Ref<RealArray | null>;
/**
 * Makes a scalar for an output or an input/output argument.
 *
 * @param initial - Its value on entry, 0 by default.
 * @public
 * @group Arguments
 */
export function ref(initial?: number): Ref;
export function ref(initial: unknown = 0): Ref<unknown> {
  return typeof initial === "number" ? new NumberRef(initial) : { value: initial };
}

/**
 * Lets an array element stand for a scalar: `RESULT(i)` as an argument is `refAt(result, i - 1)`.
 *
 * @param array - The array, which is read and written through the `Ref`.
 * @param index - The element, counted from 0.
 * @public
 * @group Arguments
 */
export function refAt(array: RealArray | IntegerArray, index: number): Ref {
  if (!Array.isArray(array) && !ArrayBuffer.isView(array)) {
    throw new TypeError(mistake("refAt", "array", "an array", array));
  }
  if (!Number.isInteger(index) || index < 0 || index >= array.length) {
    throw new RangeError(mistake("refAt", "index", `from 0 to ${array.length - 1}`, index));
  }
  return {
    get value(): number {
      return array[index];
    },
    set value(value: number) {
      array[index] = value;
    },
  };
}
