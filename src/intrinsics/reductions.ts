// Functions of whole arrays. Each takes the elements from left to right, as gfortran does.

/**
 * The number of elements.
 *
 * @group Arrays
 * @public
 */
export function size(array: ArrayLike<unknown>): number {
  return array.length;
}

/**
 * The sum of the elements, added from left to right. It is 0 if there are none.
 *
 * @group Arrays
 * @public
 */
export function sum(array: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < array.length; i++) total += array[i];
  return total;
}

/**
 * The product of the elements, multiplied from left to right. It is 1 if there are none.
 *
 * @group Arrays
 * @public
 */
export function product(array: ArrayLike<number>): number {
  let total = 1;
  for (let i = 0; i < array.length; i++) total *= array[i];
  return total;
}

/**
 * The sum of the products of the elements of two real arrays of one length.
 *
 * @group Arrays
 * @public
 */
export function dot_product(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/**
 * The largest element, or `-huge()` if there are none. A NaN is passed over, unless all are NaN.
 *
 * @group Arrays
 * @public
 */
export function maxval(array: ArrayLike<number>): number {
  let largest = array.length > 0 ? array[0] : -Number.MAX_VALUE;
  for (let i = 1; i < array.length; i++) {
    if (array[i] > largest || Number.isNaN(largest)) largest = array[i];
  }
  return largest;
}

/**
 * The smallest element, or `huge()` if there are none. A NaN is passed over, unless all are NaN.
 *
 * @group Arrays
 * @public
 */
export function minval(array: ArrayLike<number>): number {
  let smallest = array.length > 0 ? array[0] : Number.MAX_VALUE;
  for (let i = 1; i < array.length; i++) {
    if (array[i] < smallest || Number.isNaN(smallest)) smallest = array[i];
  }
  return smallest;
}

/**
 * The Euclidean length. Large elements do not overflow. As in gfortran, the squares of those below
 * about 1e-154 underflow.
 *
 * @group Arrays
 * @public
 */
export function norm2(array: ArrayLike<number>): number {
  let unit = 1;
  let squares = 0;
  for (let i = 0; i < array.length; i++) {
    const magnitude = Math.abs(array[i]);
    if (magnitude > unit) {
      const ratio = unit / magnitude;
      squares = 1 + squares * (ratio * ratio);
      unit = magnitude;
    } else {
      const ratio = magnitude / unit;
      squares += ratio * ratio;
    }
  }
  return unit * Math.sqrt(squares);
}
