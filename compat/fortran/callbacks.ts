import type { Ref } from "../shared/arguments/ref.js";

/**
 * Sets `fv[i]` to the integrand at `x[i]`, for `i` from 0 to `n - 1`.
 *
 * @public
 * @group Callbacks
 */
export type VectorFunction = (x: Float64Array, fv: Float64Array, n: number) => void;

/**
 * Sets `fv[i]` to the integrand at `x[i]`, for `i` from 0 to `nx - 1`. `iflag.value` arrives as 0;
 * a negative value ends the call with ifail -1. The last three arguments are the caller's own.
 *
 * @public
 * @group Callbacks
 */
export type UserFunction<Iuser, Ruser, Cpuser> = (
  x: Float64Array,
  nx: number,
  fv: Float64Array,
  iflag: Ref,
  iuser: Iuser,
  ruser: Ruser,
  cpuser: Cpuser,
) => void;

/**
 * A {@link UserFunction} without `cpuser`, as d01uaf and d01rgf call it.
 *
 * @public
 * @group Callbacks
 */
export type GaussFunction<Iuser, Ruser> = (
  x: Float64Array,
  nx: number,
  fv: Float64Array,
  iflag: Ref,
  iuser: Iuser,
  ruser: Ruser,
) => void;

/**
 * Sets `f[0]` … `f[nfun - 1]` to the integrands at the point `z[0]` … `z[ndim - 1]`.
 *
 * @public
 * @group Callbacks
 */
export type Funsub = (ndim: number, z: Float64Array, nfun: number, f: Float64Array) => void;

/**
 * Sets `fv[i]` to the integrand at `x[i]`. A negative `istop.value` ends the call, and becomes its
 * ifail.
 *
 * @public
 * @group Callbacks
 */
export type StopLastFunction<Iuser, Ruser> = (
  x: Float64Array,
  fv: Float64Array,
  n: number,
  iuser: Iuser,
  ruser: Ruser,
  istop: Ref,
) => void;

/**
 * Sets `fm[i * ni + p]` to integrand `p` at point `i`, both counted from 0. The points come in
 * compressed columns, as d01esf describes.
 *
 * @public
 * @group Callbacks
 */
export type SparseFunction<Iuser, Ruser> = (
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
  iuser: Iuser,
  ruser: Ruser,
) => void;
