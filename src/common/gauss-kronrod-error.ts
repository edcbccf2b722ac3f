import { ROUNDING_NOISE, SMALLEST_NORMAL } from "./machine.js";

/** Two rules that differ by more than 1/200 of the integrand's variation have not resolved it. */
const CAUTION = 200;

/**
 * At a smaller ratio the estimate is under the floor, as the variation is at most twice the integral of
 * |f|. Knowing that spares a division and a root, for which the next rule would have to wait.
 */
const BELOW_FLOOR = 1e-10;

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
