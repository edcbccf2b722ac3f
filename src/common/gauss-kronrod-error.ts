import { ROUNDING_NOISE, SMALLEST_NORMAL } from "./machine.js";

/** Two rules that differ by more than 1/200 of the integrand's variation have not resolved it. */
const CAUTION = 200;

/**
 * At a smaller ratio the estimate is under the floor, as the variation is at most twice the integral of
 * |f|. Knowing that spares a division and a root, for which the next rule would have to wait.
 */
const BELOW_FLOOR = 1e-10;

/** The two shares of the integral of |f| in {@link isAtFloor}. */
const NEGLIGIBLE_DIFFERENCE = 5e-14;
const AMPLE_VARIATION = 1e-4;

/** Below this integral of |f|, the round-off floor would itself underflow. */
const SMALLEST_WITH_FLOOR = SMALLEST_NORMAL / ROUNDING_NOISE;

/**
 * The error of the better of two nested rules, by the model of Piessens et al. (1983).
 *
 * The difference measures the worse rule. The better has about 3/2 its degree, hence the power
 * 3/2 of the difference relative to the variation. The variation also caps the estimate, and
 * rounding sets a floor under it.
 *
 * @param variation - The integral of |f - mean of f|.
 * @param magnitude - The integral of |f|.
 */
export function gaussKronrodError(
  difference: number,
  variation: number,
  magnitude: number,
): number {
  const doubt = CAUTION * difference;
  const floor = magnitude > SMALLEST_WITH_FLOOR ? ROUNDING_NOISE * magnitude : 0;
  if (doubt < BELOW_FLOOR * variation && floor > 0) return floor;
  let error = variation === 0 ? difference : variation;
  if (doubt < variation) {
    const ratio = doubt / variation;
    error = variation * (ratio * Math.sqrt(ratio));
  }
  return floor > error ? floor : error;
}

/**
 * Whether the error is at the floor for any variation that is at least the one given, so that the true one
 * need not be summed. The integral of |f| can then stand in for it. With these shares of that integral, the
 * model gives (200 · 5e-14)^1.5 / √1e-4 = 3.2e-15, against a floor of 5.6e-15.
 */
export function isAtFloor(difference: number, leastVariation: number, magnitude: number): boolean {
  return (
    difference < NEGLIGIBLE_DIFFERENCE * magnitude &&
    leastVariation > AMPLE_VARIATION * magnitude &&
    magnitude > SMALLEST_WITH_FLOOR
  );
}
