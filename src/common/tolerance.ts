/** The accuracy wanted. Both parts are non-negative, and meeting either is enough. */
export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
}

/** The error that a tolerance allows in an integral of the given value. */
export function allowedError(tolerance: Tolerance, value: number): number {
  const relative = tolerance.relative * Math.abs(value);
  return relative > tolerance.absolute ? relative : tolerance.absolute;
}

/** An error as a share of its value. A value of 0 with any error at all has no right digit. */
export function relativeError(error: number, value: number): number {
  if (error === 0 || error === Infinity) return error;
  return value === 0 ? 1 : Math.min(error / Math.abs(value), Number.MAX_VALUE);
}
