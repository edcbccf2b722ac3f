// Numbers of about 32 digits, each the unevaluated sum of two doubles (Dekker, 1971).
import { roundingOfSum } from "../common/compensated-sum.js";

export interface Wide {
  readonly high: number;
  readonly low: number;
}

/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

export function wide(high: number, low = 0): Wide {
  return { high: high + low, low: roundingOfSum(high, low) };
}

function upperHalf(x: number): number {
  return SPLITTER * x - (SPLITTER * x - x);
}

export function minus(x: Wide, y: Wide): Wide {
  const [highs, lows] = [wide(x.high, -y.high), wide(x.low, -y.low)];
  const partial = wide(highs.high, highs.low + lows.high);
  return wide(partial.high, partial.low + lows.low);
}

export function times(x: Wide, y: Wide): Wide {
  const product = x.high * y.high;
  const [xUpper, yUpper] = [upperHalf(x.high), upperHalf(y.high)];
  const [xLower, yLower] = [x.high - xUpper, y.high - yUpper];
  const rounding = xUpper * yUpper - product + xUpper * yLower + xLower * yUpper + xLower * yLower;
  return wide(product, rounding + (x.high * y.low + x.low * y.high));
}

export function over(x: Wide, y: Wide): Wide {
  const quotient = x.high / y.high;
  return wide(quotient, minus(x, times(wide(quotient), y)).high / y.high);
}
