import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";

/**
 * The fields of NAG's struct that are the caller's. Any other value will do as `comm`: the
 * library only hands it on.
 *
 * @public
 * @group Arguments
 */
export interface Nag_Comm<Pointer = unknown> {
  /** The caller's reals. */
  user?: RealArray;
  /** The caller's integers. */
  iuser?: IntegerArray;
  /** Anything else. */
  p?: Pointer;
}

/**
 * NAG's older struct for the caller's data. Any other value will do as `comm`.
 *
 * @public
 * @group Arguments
 */
export interface Nag_User<Pointer = unknown> {
  /** The caller's data. */
  p: Pointer;
}

/**
 * As `comm`: no data.
 *
 * @public
 * @group Arguments
 */
export const NAGUSER_DEFAULT = null;

/**
 * As `comm`: no data.
 *
 * @public
 * @group Arguments
 */
export const NAGCOMM_NULL = null;

/**
 * The argument `comm`: any value, or `null`. The condition keeps a `null` in the inferred type.
 *
 * @public
 * @group Arguments
 */
export type CommGiven<Comm> = Comm | (Comm extends never ? null : null);

/**
 * `comm` as a callback gets it: with its own type, or unchecked if it may be `null`. Like a C
 * pointer, it can then be both dereferenced and cleared.
 *
 * @public
 * @group Arguments
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type allows both
export type CommReceived<Comm> = Comm | (null extends Comm ? any : never);

/**
 * Returns the integrand at one point.
 *
 * @public
 * @group Callbacks
 */
export type ScalarCallback<Comm> = (x: number, comm: Comm) => number;

/**
 * Sets `fv[i]` to the integrand at `x[i]`, for `i` from 0 to `nx - 1`. `iflag.value` arrives as 0;
 * a negative value ends the call with {@link NE_USER_STOP}.
 *
 * @public
 * @group Callbacks
 */
export type VectorCallback<Comm> = (
  x: Float64Array,
  nx: number,
  fv: Float64Array,
  iflag: Ref,
  comm: Comm,
) => void;

/**
 * Sets `fv[i]` to the integrand at each of `m` points. Coordinate `j` of point `i`, both counted
 * from 0, is `x[j * m + i]`.
 *
 * @public
 * @group Callbacks
 */
export type VecfunCallback<Comm> = (
  ndim: number,
  x: Float64Array,
  fv: Float64Array,
  m: number,
  comm: Comm,
) => void;

/**
 * Sets `c[i]` and `d[i]` to the lower and upper limit of variable `j`, which counts from 1, for
 * each of `m` points. They may depend on the first `j - 1` columns of `x`.
 *
 * @public
 * @group Callbacks
 */
export type VecregCallback<Comm> = (
  ndim: number,
  x: Float64Array,
  j: number,
  c: Float64Array,
  d: Float64Array,
  m: number,
  comm: Comm,
) => void;

/**
 * As a callback that is not used: none.
 *
 * @public
 * @group Arguments
 */
export const NULLFN = null;

/**
 * Returns the integrand at the point `x[0]` … `x[ndim - 1]`.
 *
 * @public
 * @group Callbacks
 */
export type PointCallback<Comm> = (ndim: number, x: Float64Array, comm: Comm) => number;

/**
 * Sets `c.value` and `d.value` to the limits of variable `j`, which counts from 1. They may depend
 * on `x[0]` … `x[j - 2]`. The later coordinates are NaN.
 *
 * @public
 * @group Callbacks
 */
export type RegionCallback<Comm> = (
  ndim: number,
  x: Float64Array,
  j: number,
  c: Ref,
  d: Ref,
  comm: Comm,
) => void;

/**
 * Sets `fv[i]` to the integrand at `x[i]`. A negative `istop.value` ends the call.
 *
 * @public
 * @group Callbacks
 */
export type StopLastCallback<Comm> = (
  x: Float64Array,
  fv: Float64Array,
  n: number,
  comm: Comm,
  istop: Ref,
) => void;

/**
 * Sets `fm[i * ni + p]` to integrand `p` at point `i`, both counted from 0. The points come in
 * compressed columns, as d01esc describes.
 *
 * @public
 * @group Callbacks
 */
export type SparseCallback<Comm> = (
  ni: number,
  ndim: number,
  nx: number,
  xtr: number,
  nntr: number,
  icolzp: Int32Array,
  irowix: Int32Array,
  xs: Float64Array,
  qs: Int32Array,
  fm: Float64Array,
  iflag: Ref,
  comm: Comm,
) => void;
