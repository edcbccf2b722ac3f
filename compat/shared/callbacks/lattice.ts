// The lattice routines' callbacks, in the shape that the core takes.
import {
  type PointIntegrand,
  pointOf,
  type RegionLimits,
} from "../../../src/common/point-sampler.js";
import { Abort } from "../../../src/common/result.js";
import type { ChunkSource, LatticeIntegrand } from "../../../src/lattice/lattice.js";
import { POOL } from "../arguments/marks.js";
import { describeNaNLimit, describeUnset, refusePromise, UNSET } from "./returns.js";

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
 * each of `m` points. They may depend on the first `j - 1` columns of `x`. The later
 * columns are NaN.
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

/** The pool that both callbacks stand for, if there is one. */
export function poolOf(vecfun: Vecfun, vecreg: Vecreg): ChunkSource | undefined {
  const [first, second] = [vecfun, vecreg].map(
    (callback) => (callback as { [POOL]?: ChunkSource })[POOL],
  );
  return first === second ? first : undefined;
}

/** @param tail - What follows `m` among the callbacks' arguments, for messages. */
export function fromVectorCallbacks(
  routine: string,
  ndim: number,
  vecfun: (...values: Parameters<Vecfun>) => unknown,
  vecreg: (...values: Parameters<Vecreg>) => unknown,
  tail = "",
): LatticeIntegrand {
  const limits: RegionLimits["limits"] = (points, axis, c, d) => {
    c[0] = d[0] = UNSET;
    const returned = vecreg(ndim, points, axis + 1, c, d, c.length);
    refusePromise(routine, returned);
    if (c[0] !== UNSET && d[0] !== UNSET) return;
    const [name, output] = c[0] === UNSET ? ["c", c] : ["d", d];
    const remarks = describeUnset(name, output, returned, `vecreg(ndim, x, j, c, d, m${tail})`);
    throw new Abort({ kind: "limits", point: pointOf(points, c.length, 0, axis), remarks });
  };
  const evaluate: PointIntegrand["evaluate"] = (points, count, fv) => {
    fv[0] = UNSET;
    const returned = vecfun(ndim, points, fv, count);
    refusePromise(routine, returned);
    if (fv[0] !== UNSET) return;
    const remarks = describeUnset("fv", fv, returned, `vecfun(ndim, x, fv, m${tail})`);
    throw new Abort({
      kind: "integrand",
      point: pointOf(points, count, 0, ndim),
      value: NaN,
      remarks,
    });
  };
  // An audit knows an integrand by `f`, as in the other adapters.
  const integrand = { evaluate, f: vecfun };
  return { region: { limits }, integrand, remarksOnLimit: describeNaNLimit };
}
