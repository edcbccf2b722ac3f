// A Legendre series in the caller's alpha:
//
//   marker, checksum of the rest, number of coefficients, the two limits,
//   the last change of the rules if they did not converge and else -1, the coefficients
//
// Callers may store alpha: a new layout needs a new marker, and must still read these. The first
// layout is: marker, number of coefficients, the two limits, the coefficients.
import {
  hasFallingTerms,
  type LegendreSeries,
  truncationError,
} from "../../../src/patterson/legendre-series.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { ALPHA_LENGTH } from "../arguments/fixed-lengths.js";
import { checksum } from "./checksum.js";

const MARKER = 7_401_002;
const HEADER = 6;
const CONVERGED = -1;

const FIRST_MARKER = 7_401_001;
const FIRST_HEADER = 4;

/** The terms that the largest rule gives. */
const MOST_TERMS = ALPHA_LENGTH - HEADER;

export interface StoredSeries extends LegendreSeries {
  /** An estimate of the error, if the series never converged. */
  readonly shortfall: number | undefined;
}

/** Without a series alpha is cleared, lest an earlier one be taken for that of this call. */
export function saveSeries(alpha: RealArray, series: StoredSeries | undefined): void {
  if (!series) {
    copyOut([], alpha, ALPHA_LENGTH);
    return;
  }
  const { lower, upper, coefficients, shortfall = CONVERGED } = series;
  copyOut(
    [MARKER, 0, coefficients.length, lower, upper, shortfall, ...coefficients],
    alpha,
    ALPHA_LENGTH,
  );
  alpha[1] = checksum(alpha, 2, ALPHA_LENGTH);
}

/** Undefined unless alpha holds an intact series. */
export function loadSeries(alpha: RealArray): StoredSeries | undefined {
  if (alpha[0] === FIRST_MARKER) return loadFirstLayout(alpha);
  const [marker, expected, count, lower, upper, shortfall] = alpha;
  if (marker !== MARKER || expected !== checksum(alpha, 2, ALPHA_LENGTH)) return undefined;
  const coefficients = Array.from(alpha.slice(HEADER, HEADER + count));
  return { lower, upper, coefficients, shortfall: shortfall === CONVERGED ? undefined : shortfall };
}

/** It does not say whether the rules converged, so a series of full length is judged by its end. */
function loadFirstLayout(alpha: RealArray): StoredSeries | undefined {
  const [, count, lower, upper] = alpha;
  if (!Number.isInteger(count) || count < 0 || count > ALPHA_LENGTH - FIRST_HEADER) {
    return undefined;
  }
  const coefficients = Array.from(alpha.slice(FIRST_HEADER, FIRST_HEADER + count));
  if (![lower, upper, ...coefficients].every(Number.isFinite)) return undefined;
  const series = { lower, upper, coefficients };
  const isUnfinished = count === MOST_TERMS && !hasFallingTerms(coefficients);
  return { ...series, shortfall: isUnfinished ? truncationError(series) : undefined };
}
