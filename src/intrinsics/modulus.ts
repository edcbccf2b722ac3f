// The modulus of x + iy, and the functions of it that overflow or cancel if they are written plainly.
import { TINY } from "./representation.js";

/** Between these, a square neither overflows nor loses digits. */
const SMALLEST_SQUARED = 1e-150;
const LARGEST_SQUARED = 1e150;

/** 2^600, which brings any other double between those two. */
const RESCALING = 4.149515568880993e180;

/** 2^27 + 1, with which Veltkamp's method splits a double into halves whose products are exact. */
const SPLITTER = 134217729;

/** Within a factor of 2 from 1, the logarithm of a rounded modulus would lose digits. */
const NEAR_ONE = 2;

/** As `Math.hypot`, which is several times slower. */
export function modulus(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (larger > SMALLEST_SQUARED && larger < LARGEST_SQUARED) return Math.sqrt(x * x + y * y);
  if (!Number.isFinite(larger)) return Math.hypot(x, y);
  const factor = larger < 1 ? RESCALING : 1 / RESCALING;
  const [u, v] = [x * factor, y * factor];
  return Math.sqrt(u * u + v * v) / factor;
}

/** What rounding takes from `x * x` (Dekker, 1971). */
export function errorOfSquare(x: number): number {
  const spread = SPLITTER * x;
  const high = spread - (spread - x);
  const low = x - high;
  return high * high - x * x + 2 * high * low + low * low;
}

/** What rounding takes from `a + b` (Knuth's two-sum). */
function errorOfSum(a: number, b: number): number {
  const part = a + b - a;
  return a - (a + b - part) + (b - part);
}

/** x² + y² - 1, which keeps its digits on the unit circle. */
export function squaredModulusLessOne(x: number, y: number): number {
  const [xx, yy] = [x * x, y * y];
  const [xError, yError] = [errorOfSquare(x), errorOfSquare(y)];
  const squares = xx + yy;
  const lost = errorOfSum(xx, yy);
  const errors = xError + yError;
  const remainder = errorOfSum(xError, yError) + errorOfSum(lost, errors);
  return squares - 1 + (lost + errors) + remainder;
}

export function logModulus(x: number, y: number): number {
  const length = modulus(x, y);
  if (length > 1 / NEAR_ONE && length < NEAR_ONE) {
    return 0.5 * Math.log1p(squaredModulusLessOne(x, y));
  }
  if (length >= TINY && length < Infinity) return Math.log(length);
  const factor = length < 1 ? RESCALING : 1 / RESCALING;
  return Math.log(modulus(x * factor, y * factor)) - Math.log(factor);
}
