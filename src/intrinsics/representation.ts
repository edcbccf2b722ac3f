// The parts of a double, in Fortran's model: a fraction from 1/2 up to 1, times a power of two.

const DIGITS = 53;
const LARGEST_INTEGER = 2147483647;

/** 2^-1022. The solvers' own constant would make this entry point load them all. */
export const TINY = 2.2250738585072014e-308;

/** A power of two that is a normal number, as is its reciprocal. */
const STEP = 900;

/** Scaling by more than this takes every double out of range. */
const WIDEST_SCALE = 2100;

/**
 * The gap between 1 and the next double, 2⁻⁵². The argument is ignored. In single precision it is `2 ** -23`.
 *
 * @group The model of a double
 * @public
 */
export function epsilon(_x?: number): number {
  return Number.EPSILON;
}

/**
 * The largest double, about 1.8e308. The argument is ignored, so this is not `HUGE` of an integer or of a single.
 *
 * @group The model of a double
 * @public
 */
export function huge(_x?: number): number {
  return Number.MAX_VALUE;
}

/**
 * The smallest double with all its digits, 2⁻¹⁰²². The argument is ignored. `Number.MIN_VALUE` is far smaller.
 *
 * @group The model of a double
 * @public
 */
export function tiny(_x?: number): number {
  return TINY;
}

/**
 * `x` times 2 to the power `i`, even where that power alone is out of range.
 *
 * @group The model of a double
 * @public
 */
export function scale(x: number, i: number): number {
  const power = Math.max(-WIDEST_SCALE, Math.min(i, WIDEST_SCALE));
  // The short step comes first, so that only the last can round a result that underflows.
  const rest = power % STEP;
  let result = x * 2 ** rest;
  for (let left = Math.abs(power - rest); left > 0; left -= STEP) {
    result *= 2 ** (power < 0 ? -STEP : STEP);
  }
  return result;
}

/**
 * The power of two by which {@link fraction} must be scaled to give `x`: `exponent(8)` is 4.
 * It is 0 for 0, and the largest integer of 32 bits if `x` is not finite.
 *
 * @group The model of a double
 * @public
 */
export function exponent(x: number): number {
  if (x === 0) return 0;
  if (!Number.isFinite(x)) return LARGEST_INTEGER;
  const power = Math.floor(Math.log2(Math.abs(x)));
  return scale(Math.abs(x), -power) < 1 ? power : power + 1;
}

/**
 * `x`, scaled by a power of two to a magnitude from 1/2 up to 1: `fraction(8)` is 0.5.
 *
 * @group The model of a double
 * @public
 */
export function fraction(x: number): number {
  return Number.isFinite(x) ? scale(x, -exponent(x)) : NaN;
}

/**
 * The number with the {@link fraction} of `x` and the {@link exponent} `i`.
 *
 * @group The model of a double
 * @public
 */
export function set_exponent(x: number, i: number): number {
  return scale(fraction(x), i);
}

/**
 * One unit in the last place of `x`, but no less than {@link tiny}.
 *
 * @group The model of a double
 * @public
 */
export function spacing(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  return x === 0 ? TINY : Math.max(2 ** (exponent(x) - DIGITS), TINY);
}

/**
 * The magnitude of `x` in units of its last place.
 *
 * @group The model of a double
 * @public
 */
export function rrspacing(x: number): number {
  return Math.abs(fraction(x)) * 2 ** DIGITS;
}

/**
 * The next double after `x`: upwards if `s` is positive, and downwards if it is negative.
 *
 * @group The model of a double
 * @public
 */
export function nearest(x: number, s: number): number {
  if (x === 0) return Math.sign(s) * Number.MIN_VALUE;
  const isOutwards = x > 0 === s > 0;
  if (Number.isNaN(x) || (isOutwards && !Number.isFinite(x))) return x;
  const bits = new BigInt64Array(Float64Array.of(x).buffer);
  bits[0] += isOutwards ? 1n : -1n;
  return new Float64Array(bits.buffer)[0];
}
