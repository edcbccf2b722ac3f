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
  private newest = new Float64Array(MAX_TERMS / 2 + 1);
  private previous = new Float64Array(MAX_TERMS / 2 + 1);
  private oldest = new Float64Array(MAX_TERMS / 2 + 1);
  private readonly recentLimits = new Float64Array(HISTORY);
  private limitsFound = 0;

  clear(): void {
    this.terms = 0;
    this.limitsFound = 0;
  }

  /** Adds a term. From the third on, returns true and sets {@link limit} and {@link error}. */
  add(term: number): boolean {
    const spare = this.oldest;
    this.oldest = this.previous;
    this.previous = this.newest;
    this.newest = spare;
    spare[0] = term;
    this.limit = term;
    this.error = Infinity;
    if (++this.terms < 3) return false;

    const settled = this.extendDiagonal();
    if (this.terms === MAX_TERMS) this.terms--;
    const { limit } = this;
    const recentLimits = this.recentLimits;
    if (!settled && this.limitsFound >= HISTORY) {
      this.error = 0;
      for (let i = 0; i < HISTORY; i++) this.error += Math.abs(limit - recentLimits[i]);
    }
    recentLimits[this.limitsFound++ % HISTORY] = limit;
    this.error = Math.max(this.error, BEST_ACCURACY * Math.abs(limit));
    return true;
  }

  /**
   * Fills the newest diagonal and takes its steadiest entry as the limit. The table is cut at a
   * column whose differences are mere rounding. Returns true if that column has converged.
   */
  private extendDiagonal(): boolean {
    const newest = this.newest;
    const previous = this.previous;
    const oldest = this.oldest;
    const columns = (this.terms - 1) >> 1;
    let leastChange = Infinity;
    let { limit } = this;
    let south = limit;
    let west = Number.MAX_VALUE;
    let column = 0;
    for (; column < columns; column++) {
      const north = oldest[column];
      const centre = previous[column];
      const reciprocal = 1 / (centre - west) + 1 / (south - centre) - 1 / (centre - north);
      const isFlat =
        indistinguishable(centre, north) ||
        indistinguishable(centre, south) ||
        indistinguishable(centre, west);
      if (isFlat || !(Math.abs(reciprocal * centre) > IRREGULAR)) break;
      const east = (newest[column + 1] = centre + 1 / reciprocal);
      const change = Math.abs(south - centre) + Math.abs(centre - north) + Math.abs(east - south);
      if (change <= leastChange) {
        leastChange = change;
        limit = east;
      }
      south = east;
      west = north;
    }
    this.limit = limit;
    return column < columns && this.cutAt(column);
  }

  private cutAt(column: number): boolean {
    const north = this.oldest[column];
    const centre = this.previous[column];
    const south = this.newest[column];
    this.terms = 2 * column + 1;
    if (!indistinguishable(centre, north) || !indistinguishable(centre, south)) return false;
    this.limit = south;
    this.error = Math.abs(south - centre) + Math.abs(centre - north);
    return true;
  }
}
