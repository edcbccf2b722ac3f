/** The largest relative error of one rounded operation: half of `Number.EPSILON`. */
export const UNIT_ROUNDOFF = 1.1102230246251565e-16;

/** 2^-1022. Smaller numbers have fewer than 53 significant bits. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

/**
 * The error that rounding alone may leave in a rule's sum, as a share of the integral of |f|.
 * The factor 50 is QUADPACK's.
 */
export const ROUNDING_NOISE = 50 * UNIT_ROUNDOFF;

/** Halving before adding keeps limits near ±1.8e308 from overflowing. */
export function midpoint(lower: number, upper: number): number {
  return 0.5 * lower + 0.5 * upper;
}

/** Half the signed length of an interval, without overflow. */
export function halfLength(lower: number, upper: number): number {
  return 0.5 * upper - 0.5 * lower;
}

/** The ends of equal parts of a range, without overflow. */
export function evenCuts(lower: number, upper: number, parts: number): Float64Array {
  return new Float64Array(parts + 1).map(
    (_, i) => ((parts - i) / parts) * lower + (i / parts) * upper,
  );
}
