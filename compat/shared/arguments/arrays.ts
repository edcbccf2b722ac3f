/**
 * An array of reals. Element `W(i)` is `w[i - 1]`, and a matrix is flat and column-major.
 *
 * @public
 * @group Arguments
 */
export type RealArray = Float64Array | number[];

/**
 * An array of integers.
 *
 * @public
 * @group Arguments
 */
export type IntegerArray = Int32Array | number[];

/**
 * An array of reals that is only read.
 *
 * @public
 * @group Arguments
 */
export type RealInput = Float64Array | readonly number[];

/**
 * An array of integers that is only read.
 *
 * @public
 * @group Arguments
 */
export type IntegerInput = Int32Array | readonly number[];

/** Sets the first `length` elements of an output: from the source, and to 0 beyond its end. */
export function copyOut(
  source: ArrayLike<number>,
  target: RealArray | IntegerArray,
  length: number,
): void {
  for (let i = 0; i < length; i++) target[i] = i < source.length ? source[i] : 0;
}
