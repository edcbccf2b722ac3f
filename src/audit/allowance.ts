// How far a claim may be from a second opinion.

import type { Estimate } from "../adaptive/limit.js";
import { ROUNDING_NOISE } from "../common/machine.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";

/** What a solver says of its integrals. */
export interface Assertion {
  readonly values: ArrayLike<number>;
  readonly errors: ArrayLike<number>;
  readonly evaluations: number;
  /** Absent for a fixed rule. */
  readonly tolerance: Tolerance | undefined;
}

/** A fixed rule has no tolerance. It is wrong if it is off by this much: its third digit. */
export const THIRD_DIGIT: Tolerance = { absolute: 0, relative: 5e-4 };
/** Its digits are counted from this share of the integral of |f|, if the integral itself is less. */
const CANCELLED = 1e-2;

/** A claim is contradicted beyond this many of its tolerances, and this many errors of the second opinion. */
const TOLERANCES = 2;
const ERRORS = 10;

export function contradicts(claimed: number, allowed: number, { value, error }: Estimate): boolean {
  return Math.abs(claimed - value) > TOLERANCES * allowed + ERRORS * error;
}

/**
 * Whether a claim is shown to be within the bound beyond which it would be contradicted.
 * The error of the second opinion must be a bound too.
 */
export function confirms(claimed: number, allowed: number, { value, error }: Estimate): boolean {
  return Math.abs(claimed - value) + error <= TOLERANCES * allowed;
}

/** Whether a claim may be within that bound, for all that the second opinion shows. */
export function admits(claimed: number, allowed: number, { value, error }: Estimate): boolean {
  return Math.abs(claimed - value) - error <= TOLERANCES * allowed;
}

/** The error that a call may have. */
export function allowance(
  { tolerance, errors }: Assertion,
  component: number,
  size: number,
  magnitude: number,
  fixed = THIRD_DIGIT,
): number {
  const allowed = tolerance
    ? allowedError(tolerance, size)
    : allowedError(fixed, Math.max(size, CANCELLED * magnitude));
  return Math.max(allowed, errors[component], ROUNDING_NOISE * magnitude);
}
