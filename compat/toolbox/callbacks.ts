import type { RealInput } from "../arguments/arrays.js";
import { requireReturned } from "../arguments/checks.js";
import type { ScalarLoop } from "../callbacks/line.js";
import { numberFrom } from "../callbacks/returns.js";

/**
 * Returns the integrand at each of the `n` points `x`.
 *
 * @public
 * @group Callbacks
 */
export type ArrayFunction = (x: Float64Array, n: number) => RealInput;

/**
 * Returns `[c, d]`, the lower and upper limit of variable `j`, which counts from 1. They may depend
 * on `x[0]` … `x[j - 2]`.
 *
 * @public
 * @group Callbacks
 */
export type RegionFunction = (ndim: number, x: Float64Array, j: number) => RealInput;

/** The form `fv = f(x, n)`. */
export const ARRAY_FORM: ScalarLoop = function (x, fv) {
  const { f, routine } = this;
  copyReturned(routine, "f", f(x, x.length), fv);
};

export function copyReturned(
  routine: string,
  name: string,
  returned: unknown,
  target: Float64Array,
): void {
  requireReturned(routine, name, returned, target.length);
  for (let i = 0; i < target.length; i++)
    target[i] = numberFrom(routine, (returned as unknown[])[i]);
}
