import { ROUNDING_NOISE, SMALLEST_NORMAL } from "./machine.js";

/** Two rules that differ by more than 1/200 of the integrand's variation have not resolved it. */
const CAUTION = 200;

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
  let error = difference;
  if (variation !== 0 && difference !== 0) {
    const ratio = (CAUTION * difference) / variation;
    error = ratio < 1 ? variation * (ratio * Math.sqrt(ratio)) : variation;
  }
  const floor = ROUNDING_NOISE * magnitude;
  return floor > error && magnitude > SMALLEST_WITH_FLOOR ? floor : error;
}
