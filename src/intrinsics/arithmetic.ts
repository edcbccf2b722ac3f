// Products, powers, shifts and choices, where JavaScript's operators differ from Fortran's.

/** The kinds of single and double precision, which gfortran counts in bytes. */
export const SINGLE = 4;
export const DOUBLE = 8;

const INTEGER_BITS = 32;

/** The result of one operation in a kind. A double has enough digits that rounding twice does no harm. */
export function rounded(x: number, kind: number): number {
  return kind === SINGLE ? Math.fround(x) : x;
}

/**
 * `x**n` for a real `x` and an integer `n`, by repeated squaring. It has the bits of gfortran at `-O0`,
 * from which JavaScript's `x ** n` can differ in the last places.
 *
 * @param x - The base.
 * @param n - The power, an integer of 32 bits.
 * @param kind - 8 for double precision, which is the default, or 4 to round each step to single precision.
 * @group Arithmetic
 * @public
 */
export function powi(x: number, n: number, kind: number = DOUBLE): number {
  // For a constant power the engine folds this into a few products, which it cannot do with a loop.
  if (n >= 0 && n < 16 && kind !== SINGLE) {
    const second = x * x;
    const fourth = second * second;
    return (
      (n & 1 ? x : 1) * (n & 2 ? second : 1) * (n & 4 ? fourth : 1) * (n & 8 ? fourth * fourth : 1)
    );
  }
  let bits = Math.abs(n);
  let square = x;
  let power = bits & 1 ? x : 1;
  while ((bits >>>= 1) !== 0) {
    square = rounded(square * square, kind);
    if (bits & 1) power = rounded(power * square, kind);
  }
  return n < 0 ? rounded(1 / power, kind) : power;
}

/**
 * The product of two numbers of single precision, in double precision.
 *
 * @group Arithmetic
 * @public
 */
export function dprod(x: number, y: number): number {
  return x * y;
}

/**
 * The 32 bits of `i`, moved to the left by `shift` places, or to the right if that is negative.
 * Zeros come in at either end, and a shift of 32 places leaves 0.
 *
 * @group Arithmetic
 * @public
 */
export function ishft(i: number, shift: number): number {
  if (Math.abs(shift) >= INTEGER_BITS) return 0;
  return shift < 0 ? i >>> -shift : i << shift;
}

/**
 * `tsource` if `mask` is true, and otherwise `fsource`. Unlike `? :`, it evaluates both.
 *
 * @typeParam T - The type of the two values.
 * @group Arithmetic
 * @public
 */
export function merge<T>(tsource: T, fsource: T, mask: boolean): T {
  return mask ? tsource : fsource;
}
