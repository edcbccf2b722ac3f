import type { Ranked } from "../common/ranking.js";
import type { Sampler } from "../common/sampler.js";

/** A sub-interval, and what a local rule found on it. Its ends may be in either order. */
export class Segment implements Ranked<Segment> {
  lower = NaN;
  upper = NaN;
  /** The number of bisections that separate it from the starting partition. */
  depth = 0;
  value = NaN;
  error = NaN;
  /** The integral of |f|, or a stand-in of that size. */
  magnitude = NaN;

  /**
   * Whether the error estimate is one that bisection should shrink. Only then is its failure to
   * shrink a sign of round-off.
   */
  resolved = false;

  // Its place in a partition: its index there, and the segment that begins where it ends.
  slot = 0;
  next: Segment | undefined = undefined;

  // Its place in a ranking.
  readonly tier = 0;
  arrival = 0;
  child: Segment | undefined = undefined;
  sibling: Segment | undefined = undefined;
}

/** Integrates over one sub-interval. */
export interface LocalRule {
  /** Reads the ends and depth of the segment, and sets its estimates. */
  apply(segment: Segment, sampler: Sampler): void;
}
