// Signs, whole numbers and remainders. Adding 0 turns -0, which no Fortran integer is, into 0.

/**
 * The magnitude of `a` with the sign of `b`. A `b` of -0 counts as negative, as in gfortran.
 * This is not `Math.sign`.
 *
 * @group Signs and rounding
 * @public
 */
export function sign(a: number, b: number): number {
  return b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a);
}

/**
 * The nearest whole number, as a real, so that `anint(-0.2)` is -0. A half goes away from zero.
 *
 * @group Signs and rounding
 * @public
 */
export function anint(a: number): number {
  return a < 0 ? -Math.round(-a) : Math.round(a);
}

/**
 * The nearest integer, which is never -0. A half goes away from zero: `nint(-2.5)` is -3, where
 * `Math.round` gives -2.
 *
 * @group Signs and rounding
 * @public
 */
export function nint(a: number): number {
  return anint(a) + 0;
}

/**
 * The whole part, as a real, so that `aint(-0.2)` is -0.
 *
 * @group Signs and rounding
 * @public
 */
export function aint(a: number): number {
  return Math.trunc(a);
}

/**
 * The whole part, as an integer, which is never -0. Fortran's `i / j` of two integers is `int(i / j)`,
 * and assigning a real to an integer truncates it in the same way.
 *
 * @group Signs and rounding
 * @public
 */
export function int(a: number): number {
  return Math.trunc(a) + 0;
}

/**
 * The greatest integer that is not above `a`. It is never -0.
 *
 * @group Signs and rounding
 * @public
 */
export function floor(a: number): number {
  return Math.floor(a) + 0;
}

/**
 * The least integer that is not below `a`. It is never -0.
 *
 * @group Signs and rounding
 * @public
 */
export function ceiling(a: number): number {
  return Math.ceil(a) + 0;
}

/**
 * `x - y` if that is positive, and otherwise 0.
 *
 * @group Arithmetic
 * @public
 */
export function dim(x: number, y: number): number {
  return Math.max(x - y, 0);
}

/**
 * The remainder of `a / p` that has the sign of `a`, as `a % p` has: `mod(-7, 3)` is -1.
 * A zero has that sign too, so for integers write `int(mod(a, p))` where -0 would matter.
 *
 * @group Arithmetic
 * @public
 */
export function mod(a: number, p: number): number {
  return a % p;
}

/**
 * The remainder of `a / p` that has the sign of `p`: `modulo(-7, 3)` is 2.
 * A zero has that sign too, so for integers write `int(modulo(a, p))` where -0 would matter.
 *
 * @group Arithmetic
 * @public
 */
export function modulo(a: number, p: number): number {
  const remainder = a % p;
  if (remainder === 0) return sign(0, p);
  return a < 0 === p < 0 ? remainder : remainder + p;
}
