import { Abort } from "../../src/common/result.js";
import type { LatticeIntegrand } from "../../src/lattice/lattice.js";
import type { RealInput } from "../shared/arguments/arrays.js";
import {
  isRealArray,
  mistake,
  requireFunction,
  requireReturned,
} from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { fromVectorCallbacks } from "../shared/callbacks/lattice.js";
import type { ScalarLoop } from "../shared/callbacks/line.js";
import { ComponentAdapter } from "../shared/callbacks/point.js";
import { numberFrom, refusePromise } from "../shared/callbacks/returns.js";
import { asArray } from "./arrays.js";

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

/** @param blank - What stands for an element that is not a number. */
export function copyReturned(
  routine: string,
  name: string,
  returned: unknown,
  target: Float64Array,
  blank = NaN,
): void {
  requireReturned(routine, name, returned, target.length);
  for (let i = 0; i < target.length; i++) {
    const value = (returned as unknown[])[i];
    if (typeof value !== "number") refusePromise(routine, value);
    target[i] = typeof value === "number" ? value : blank;
  }
}

/**
 * Returns `[fv, iflag, user]`: the integrand at each of the `nx` points, a negative number to stop,
 * and the user data to hand on.
 *
 * @public
 * @group Callbacks
 */
export type UserArrayFunction<User> = (
  x: Float64Array,
  nx: number,
  iflag: number,
  user: User,
) => readonly [fv: RealInput, iflag: number, user: User];

/**
 * Returns the integrand at each of `m` points. Coordinate `j` of point `i`, both counted from 0, is
 * `x[j * m + i]`.
 *
 * @public
 * @group Callbacks
 */
export type MatrixFunction = (ndim: number, x: Float64Array, m: number) => RealInput;

/**
 * Returns `[c, d]`, the limits of variable `j`, which counts from 1, for each of `m` points. They
 * may depend on the first `j - 1` columns of `x`.
 *
 * @public
 * @group Callbacks
 */
export type MatrixRegion = (
  ndim: number,
  x: Float64Array,
  j: number,
  m: number,
) => readonly RealInput[];

export function requireOutputs(
  routine: string,
  name: string,
  returned: unknown,
  outputs: readonly string[],
): unknown[] {
  if (Array.isArray(returned) && returned.length === outputs.length && isRealArray(returned[0])) {
    return returned;
  }
  throw new TypeError(
    mistake(routine, `what ${name} returns`, `[${outputs.join(", ")}]`, returned),
  );
}

/** The form `[fv, iflag, user] = f(x, nx, iflag, user)`. The user data is in a `Ref`, as the callback replaces it. */
export function userArrayForm(blank: number): ScalarLoop {
  return function (x, fv) {
    const { f, routine } = this;
    const user = this.comm as Ref<unknown>;
    const [values, iflag, data] = requireOutputs(routine, "f", f(x, x.length, 0, user.value), [
      "fv",
      "iflag",
      "user",
    ]);
    user.value = data;
    this.iflag.value = numberFrom(routine, iflag);
    if (this.iflag.value < 0) throw new Abort();
    copyReturned(routine, "f", values, fv, blank);
  };
}

/**
 * Returns the `nfun` integrands at the point `z[0]` … `z[ndim - 1]`.
 *
 * @public
 * @group Callbacks
 */
export type ComponentsFunction = (ndim: number, z: Float64Array, nfun: number) => RealInput;

export function fromComponents(
  routine: string,
  funsub: ComponentsFunction,
  ndim: number,
  nfun: number,
): ComponentAdapter {
  requireFunction(routine, "funsub", funsub);
  const filling = (_: number, z: Float64Array, __: number, f: Float64Array): void => {
    copyReturned(routine, "funsub", asArray(funsub(ndim, z, nfun)), f);
  };
  return new ComponentAdapter(routine, filling, ndim, nfun);
}

export function fromMatrixCallbacks(
  routine: string,
  ndim: number,
  vecfun: MatrixFunction,
  vecreg: MatrixRegion,
): LatticeIntegrand {
  requireFunction(routine, "vecfun", vecfun);
  requireFunction(routine, "vecreg", vecreg);
  return fromVectorCallbacks(
    routine,
    ndim,
    (n, x, fv, m) => {
      copyReturned(routine, "vecfun", vecfun(n, x, m), fv);
    },
    (n, x, j, c, d, m) => {
      const [lowers, uppers] = requireOutputs(routine, "vecreg", vecreg(n, x, j, m), ["c", "d"]);
      copyReturned(routine, "vecreg", lowers, c);
      copyReturned(routine, "vecreg", uppers, d);
    },
  );
}
