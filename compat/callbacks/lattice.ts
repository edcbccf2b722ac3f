// The lattice routines' callbacks, in the shape that the core takes.
import type { ChunkSource, LatticeIntegrand } from "../../src/lattice/lattice.js";
import { requireFunction } from "../arguments/checks.js";
import { type Ref, ref } from "../arguments/ref.js";
import { numberFrom, type PointFunction, refusePromise } from "./functions.js";

/**
 * Sets `c.value` and `d.value` to the lower and upper limit of variable `j`, which counts from 1.
 * They may depend on `x[0]` … `x[j - 2]`.
 *
 * @public
 * @group Callbacks
 */
export type Region = (ndim: number, x: Float64Array, j: number, c: Ref, d: Ref) => void;

/**
 * Sets `fv[i]` to the integrand at each of `m` points. Coordinate `j` of point `i`, both counted
 * from 0, is `x[j * m + i]`.
 *
 * @public
 * @group Callbacks
 */
export type Vecfun = (ndim: number, x: Float64Array, fv: Float64Array, m: number) => void;

/**
 * Sets `c[i]` and `d[i]` to the lower and upper limit of variable `j`, which counts from 1, for
 * each of `m` points. They may depend on the first `j - 1` columns of `x`.
 *
 * @public
 * @group Callbacks
 */
export type Vecreg = (
  ndim: number,
  x: Float64Array,
  j: number,
  c: Float64Array,
  d: Float64Array,
  m: number,
) => void;

/** Marks the two stand-in callbacks of a thread pool, and leads to the pool. */
export const POOL = /* @__PURE__ */ Symbol("thread pool");

/** The pool that both callbacks stand for, if there is one. */
export function poolOf(vecfun: Vecfun, vecreg: Vecreg): ChunkSource | undefined {
  const [first, second] = [vecfun, vecreg].map(
    (callback) => (callback as { [POOL]?: ChunkSource })[POOL],
  );
  return first === second ? first : undefined;
}

export function fromVectorCallbacks(
  routine: string,
  ndim: number,
  vecfun: Vecfun,
  vecreg: Vecreg,
): LatticeIntegrand {
  return {
    limits(points, axis, lowers, uppers): void {
      refusePromise(routine, vecreg(ndim, points, axis + 1, lowers, uppers, lowers.length));
    },
    values(points, values): void {
      refusePromise(routine, vecfun(ndim, points, values, values.length));
    },
  };
}

/** Serves a batch point by point, and stops at the first number that is not finite. */
export function fromScalarCallbacks(
  routine: string,
  ndim: number,
  f: PointFunction,
  region: Region,
): LatticeIntegrand {
  requireFunction(routine, "f", f);
  requireFunction(routine, "region", region);
  const [c, d] = [ref(), ref()];
  let storage: Float64Array | undefined;
  const gather = (
    points: Float64Array,
    count: number,
    index: number,
    axes: number,
  ): Float64Array => {
    // Made on first use, by when ndim has been checked.
    const x = (storage ??= new Float64Array(ndim));
    for (let axis = 0; axis < axes; axis++) x[axis] = points[axis * count + index];
    return x;
  };
  return {
    limits(points, axis, lowers, uppers): void {
      for (let i = 0; i < lowers.length; i++) {
        c.value = d.value = NaN;
        refusePromise(
          routine,
          region(ndim, gather(points, lowers.length, i, axis), axis + 1, c, d),
        );
        lowers[i] = numberFrom(routine, c.value);
        uppers[i] = numberFrom(routine, d.value);
        if (!Number.isFinite(lowers[i]) || !Number.isFinite(uppers[i])) return;
      }
    },
    values(points, values): void {
      for (let i = 0; i < values.length; i++) {
        values[i] = numberFrom(routine, f(ndim, gather(points, values.length, i, ndim)));
        if (!Number.isFinite(values[i])) return;
      }
    },
  };
}
