import type { BatchIntegrand } from "../../src/common/sampler.js";
import type { RealInput } from "../arguments/arrays.js";
import { isRealArray, mistake, requireFunction } from "../arguments/checks.js";
import { numberFrom } from "../callbacks/functions.js";
import type { Region } from "../callbacks/lattice.js";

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

function requireReturned(routine: string, name: string, returned: unknown, length: number): void {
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

export function fromArrayFunction(routine: string, f: ArrayFunction): BatchIntegrand {
  requireFunction(routine, "f", f);
  return (points, values) => {
    const returned = f(points, points.length);
    requireReturned(routine, "f", returned, values.length);
    for (let i = 0; i < values.length; i++) values[i] = numberFrom(routine, returned[i]);
  };
}

export function fromRegionFunction(routine: string, region: RegionFunction): Region {
  requireFunction(routine, "region", region);
  return (ndim, x, j, c, d) => {
    const limits = region(ndim, x, j);
    requireReturned(routine, "region", limits, 2);
    c.value = limits[0];
    d.value = limits[1];
  };
}
