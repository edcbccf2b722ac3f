import { UNIT_ROUNDOFF } from "../common/machine.js";

/** The table forgets its oldest terms at this length, as QUADPACK's does. */
const MAX_TERMS = 50;

/** A correction of more than 10^4 times the entry corrected is noise, not convergence. */
const IRREGULAR = 1e-4;

/** No limit is claimed to be better than five roundings. */
const BEST_ACCURACY = 5 * UNIT_ROUNDOFF;

/** The error of a limit is its distance from this many earlier limits. */
const HISTORY = 3;

function indistinguishable(x: number, y: number): boolean {
  const gap = Math.abs(x - y);
  return gap <= UNIT_ROUNDOFF * Math.abs(x) || gap <= UNIT_ROUNDOFF * Math.abs(y);
}

/** Whether an entry equals a neighbour to within rounding. The comparisons with `near` nearly always settle it. */
function isFlat(centre: number, north: number, south: number, west: number): boolean {
  const near = 4 * UNIT_ROUNDOFF * Math.abs(centre);
  return (
    (Math.abs(centre - north) <= near && indistinguishable(centre, north)) ||
    (Math.abs(south - centre) <= near && indistinguishable(centre, south)) ||
    (Math.abs(centre - west) <= near && indistinguishable(centre, west))
  );
}

/**
 * Estimates the limit of a sequence by Wynn's epsilon algorithm.
 *
 * Only the even columns of the table approximate the limit, and Wynn's cross rule links them
 * directly: `1/(E - C) + 1/(W - C) = 1/(N - C) + 1/(S - C)`, where C is an entry and N, S, W, E
 * are its neighbours. A new term therefore needs just the last two diagonals.
 */
export class EpsilonTable {
  /** The number of terms that the table still draws on. */
  terms = 0;
  limit = 0;
  /** Infinite until there are enough earlier limits to compare with. */
  error = Infinity;
  /** For each column, its entry before last and then its last. */
  private readonly lastTwo = new Float64Array(MAX_TERMS + 2);
  private readonly recentLimits = new Float64Array(HISTORY);
  private limitsFound = 0;

  clear(): void {
    this.terms = 0;
    this.limitsFound = 0;
  }

  /** Adds a term. From the third on, returns true and sets {@link limit} and {@link error}. */
  add(term: number): boolean {
    // V8 would box an argument to the long method.
    this.limit = term;
    return this.extend();
  }

  private extend(): boolean {
    const { lastTwo, recentLimits, limit: term } = this;
    const columns = this.terms++ >> 1;
    let limit = term;
    let error = Infinity;
    let isSettled = false;
    let leastChange = Infinity;
    let south = term;
    let west = Number.MAX_VALUE;
    let column = 0;
    // The new diagonal's steadiest entry is the limit. The table is cut where its differences are mere rounding.
    for (; column < columns; column++) {
      const north = lastTwo[2 * column];
      const centre = lastTwo[2 * column + 1];
      const reciprocal = 1 / (centre - west) + 1 / (south - centre) - 1 / (centre - north);
      const spread = Math.abs(south - centre) + Math.abs(centre - north);
      if (isFlat(centre, north, south, west) || !(Math.abs(reciprocal * centre) > IRREGULAR)) {
        this.terms = 2 * column + 1;
        isSettled = indistinguishable(centre, north) && indistinguishable(centre, south);
        if (isSettled) {
          limit = south;
          error = spread;
        }
        break;
      }
      const east = centre + 1 / reciprocal;
      const change = spread + Math.abs(east - south);
      if (change <= leastChange) {
        leastChange = change;
        limit = east;
      }
      lastTwo[2 * column] = centre;
      lastTwo[2 * column + 1] = south;
      south = east;
      west = north;
    }
    lastTwo[2 * column] = lastTwo[2 * column + 1];
    lastTwo[2 * column + 1] = south;
    this.limit = limit;
    this.error = Infinity;
    if (columns === 0) return false;

    if (this.terms === MAX_TERMS) this.terms--;
    if (!isSettled && this.limitsFound >= HISTORY) {
      error = 0;
      for (let i = 0; i < HISTORY; i++) error += Math.abs(limit - recentLimits[i]);
    }
    recentLimits[this.limitsFound++ % HISTORY] = limit;
    const floor = BEST_ACCURACY * Math.abs(limit);
    this.error = error < floor ? floor : error;
    return true;
  }
}
